// A call on literals may throw, initialise a class, or give a new object that its caller then changes.
class Main {
    public static void main(String[] args) {
        System.out.println(size("abc"));
        int[] first = codes("ab");
        int[] second = codes("ab");
        first[0] = 7;
        System.out.println(first[0] == 7 && second[0] == 'a' && first != second);
        Tag tag = new Tag("ü€");
        tag.width += args.length + 1;
        System.out.println(tag.width + " " + (int) tag.last + " " + (tag.next == null));
        for (String format : new String[] {"%d", "%q"}) {
            try {
                System.out.println(String.format(format, 3));
            } catch (java.util.UnknownFormatConversionException e) {
                System.out.println(e.getMessage());
            }
        }
        try {
            System.out.println("abc".charAt(3));
        } catch (StringIndexOutOfBoundsException e) {
            System.out.println("out of bounds");
        }
    }

    static int size(String text) { return Noisy.twice(text.length()); }

    static int[] codes(String text) { return new int[] {text.charAt(0), text.charAt(1)}; }
}

class Noisy {
    static { System.out.println("initialised"); }

    static int twice(int number) { return 2 * number; }
}

class Tag {
    int width;
    char last;
    Tag next;

    Tag(String text) {
        width = text.length();
        last = text.charAt(width - 1);
    }
}
