import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        for (String s : new String[] {"", "banana", "caf\u00e9 an", "an\u20ac\ud83d\ude00an\ud83d\ude00"}) {
            show("basic", () -> s.length(), () -> s.hashCode(), () -> s.isEmpty(), () -> s.charAt(3),
                    () -> s.charAt(-1), () -> s.substring(2), () -> s.substring(0, 2).equals("an"),
                    () -> s.substring(3, 2), () -> s.substring(1, 99));
            show("points", () -> s.codePointAt(3), () -> s.codePointBefore(5), () -> s.codePointBefore(0),
                    () -> s.codePointCount(0, s.length()), () -> s.codePointCount(2, 1),
                    () -> s.offsetByCodePoints(0, 4), () -> s.offsetByCodePoints(s.length(), -2), () -> s.chars().sum(),
                    () -> s.codePoints().sum());
            show("range", () -> s.indexOf('a', 2, 4), () -> s.indexOf("an", 1, 5), () -> s.indexOf(0x1F600, 0, 4),
                    () -> copied(s, 1, 3, 1), () -> copied(s, 0, 4, 2));
            for (int from = -2; from < 12; from++) {
                for (int c : new int[] {'a', 0xE9, 0x20AC, 0x1F600, 0xDE00, -1, 0x161}) {
                    mix(s.indexOf(c, from));
                    mix(s.lastIndexOf(c, from));
                }
                for (String part : new String[] {"", "an", "ana", "\u20ac", "\u00e9", "N", s}) {
                    mix(s.indexOf(part, from));
                    mix(s.lastIndexOf(part, from));
                    mix(s.startsWith(part, from) ? 1 : 0);
                    mix(s.endsWith(part) ? 1 : 0);
                    mix(s.compareTo(part));
                    mix(s.regionMatches(from, part, 0, 2) ? 1 : 0);
                    mix(s.regionMatches(true, from, part, 0, 1) ? 1 : 0);
                    mix(s.regionMatches(1, part, 1, from) ? 1 : 0);
                }
            }
            report("search");
        }
        char[] chars = {'a', '\u0100', 'c'};
        show("made", () -> new String(chars, 2, 1).equals("c"), () -> new String(chars, 2, 2),
                () -> String.valueOf(chars), () -> new String(new int[] {65, 0x1F600}, 0, 2),
                () -> new String(new int[] {-5}, 0, 1), () -> new String("a") == "a",
                () -> "abc".contentEquals(new StringBuffer("abc")), () -> "\u0100".equals("\0\1"));
    }

    static String copied(String s, int start, int end, int at) {
        char[] target = {'.', '.', '.', '.'};
        s.getChars(start, end, target, at);
        return new String(target);
    }

    /** Prints each value, or what was thrown in its place, on one line. */
    static void show(String label, Supplier<?>... cases) {
        StringBuilder line = new StringBuilder(label);
        for (Supplier<?> each : cases) {
            try {
                line.append(" [").append(each.get());
            } catch (RuntimeException e) {
                line.append(e);
            }
            line.append(']');
        }
        System.out.println(ascii(line));
    }

    static String ascii(CharSequence text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toString().toCharArray()) {
            escaped.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        return escaped.toString();
    }

    static long digest;

    static void mix(long value) {
        digest = digest * 1000003 + value ^ digest >>> 40;
    }

    static void report(String label) {
        System.out.println(label + " " + digest);
        digest = 0;
    }
}
