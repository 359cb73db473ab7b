import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        show("append", () -> abc().append(1).append(-2L).append(1.5f).append(2e10).append('x').append(true),
                () -> abc().append((String) null).append((Object) null).append(new char[] {'p', 'q'}),
                () -> abc().append("hello", 1, 3).append(new char[] {'p', 'q'}, 1, 1).appendCodePoint(0x1F600),
                () -> abc().append("hello", 3, 9), () -> abc().append(new char[1], 1, 1),
                () -> abc().repeat("xy", 2).repeat('-', 3), () -> abc().repeat("x", -1));
        show("insert", () -> abc().insert(0, 1).insert(4, '\u20ac').insert(2, 2.5).insert(0, (String) null),
                () -> abc().insert(4, "x"), () -> abc().insert(-1, 'x'), () -> abc().insert(1, "hello", 1, 3),
                () -> abc().insert(1, new char[] {'p', 'q'}, 1, 2));
        show("delete", () -> abc().delete(1, 99), () -> abc().delete(2, 1), () -> abc().delete(4, 9),
                () -> abc().deleteCharAt(1), () -> abc().deleteCharAt(3), () -> abc().replace(1, 2, "XYZ"),
                () -> abc().replace(4, 5, ""));
        show("read", () -> abc().charAt(3), () -> abc().substring(1), () -> abc().substring(4),
                () -> abc().indexOf("c"), () -> abc().indexOf("", 9), () -> abc().lastIndexOf("b"),
                () -> abc().compareTo(new StringBuilder("abd")), () -> abc().equals(abc()), () -> abc().isEmpty(),
                () -> abc().chars().sum(), () -> abc().codePointAt(5));
        show("reverse", () -> abc().reverse(), () -> abc().append("\ud83d\ude00\ud83d\ude01\ud800").reverse(),
                () -> new StringBuilder("\ude00\ud83d").reverse());
        show("size", () -> abc().capacity(), () -> new StringBuilder().append("x".repeat(17)).capacity(),
                () -> new StringBuilder(2).append("x".repeat(17)).capacity(), () -> new StringBuilder(-1),
                () -> resized(1), () -> resized(5), () -> resized(-1));
        show("buffer", () -> new StringBuffer("ab").append(1).insert(0, 'x').reverse().deleteCharAt(0),
                () -> new StringBuffer().append(abc()).length(), () -> new StringBuffer("ab").charAt(2));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 5000; i++) {
            int at = Math.floorMod(next(), text.length() + 1);
            char c = i % 500 == 499 ? '\u0416' : (char) (next() & 0xFF);
            switch (Math.floorMod(next(), 6)) {
                case 0 -> text.append(c);
                case 1 -> text.insert(at, c).insert(at, i);
                case 2 -> text.delete(at, at + 5);
                case 3 -> text.replace(at, at + 2, "r" + c);
                case 4 -> text.append('?').setCharAt(at, c);
                default -> text = text.length() > 60
                        ? new StringBuilder(text.substring(at))
                        : text.append(text).reverse();
            }
            mix(text.toString().hashCode());
            mix(text.toString().equals(new String(text.toString().toCharArray())) ? 1 : 0);
        }
        report("edits");
    }

    static StringBuilder abc() {
        return new StringBuilder("abc");
    }

    static StringBuilder resized(int length) {
        StringBuilder text = abc().append("def").delete(3, 6);
        text.setLength(length);
        return text;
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

    static long seed = 1;

    static long next() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return seed ^ seed >>> 29;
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
