// Interning gives the literal where the program has one, and otherwise the first string that asked.
class Main {
    static final String FOLDED = "con" + "stant";

    static String built(String left, String right) {
        return left + right;
    }

    public static void main(String[] args) {
        String word = built("wo", "rd");
        System.out.println((word == "word") + " " + (word.intern() == "word") + " " + (word.intern() == word));
        System.out.println((built("cons", "tant").intern() == FOLDED) + " "
                + (built("\u20ac", "1").intern() == "\u20ac1"));
        String first = built("only at ", "run time");
        String second = built("only ", "at run time");
        System.out.println((first.intern() == first) + " " + (second.intern() == first) + " " + (second == first));
    }
}
