import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        for (String s : new String[] {"", ",", "a,b,,c,,", ",a|b.c", " \t one  two\u2003", "x\u20ac,y"}) {
            show("split", () -> Arrays.toString(s.split(",")), () -> s.split(",").length,
                    () -> Arrays.toString(s.split(",", -1)), () -> Arrays.toString(s.split(",", 2)),
                    () -> Arrays.toString(s.split("\\|")), () -> s.split(".").length,
                    () -> Arrays.toString(s.split("\\s+")), () -> Arrays.toString(s.split("")));
            show("edit", () -> s.replace(',', '\u0101'), () -> s.replace('\u20ac', 'E').equals("xE,y"),
                    () -> s.replace("", "-"), () -> s.replace(",,", ","), () -> s.replaceAll("[a-c]", "<$0>"),
                    () -> s.trim(), () -> s.strip(), () -> s.stripLeading(), () -> s.stripTrailing(), () -> s.isBlank(),
                    () -> s.repeat(2), () -> s.concat("\u00e9"));
        }
        for (String s : new String[] {"", "a\n", "  a\r\n\r    b  \n  ", "\n\n x\n   y", "  a\n  b\n"}) {
            show("lines", () -> s.lines().toList(), () -> s.indent(2), () -> s.indent(0), () -> s.indent(-3),
                    () -> s.stripIndent());
        }
        show("other", () -> "a".repeat(-1), () -> "a\\tb\\101\\0\\477\\s\\\nc\\\\".translateEscapes(),
                () -> "\\q".translateEscapes(), () -> String.join("-", "a", null, "c"),
                () -> String.join("", List.of("x", "y")), () -> "%d-%s".formatted(1, "b"),
                () -> "abc".transform(String::length), () -> "ab".matches("a."));
        String text = "a\u00e9\u20ac\ud83d\ude00\ud800z";
        show("bytes", () -> Arrays.toString(text.getBytes()), () -> new String(text.getBytes()),
                () -> new String(text.getBytes(), 2, 6), () -> new String(new byte[2], 1, 2),
                () -> new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1));
        byte[] notable = {0, 65, -128, -113, -112, -97, -96, -65, -64, -62, -32, -31, -19, -16, -15, -12, -11, -1};
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = new byte[i % 6];
            for (int k = 0; k < bytes.length; k++) {
                bytes[k] = notable[Math.floorMod(next(), notable.length)];
            }
            mix(new String(bytes).hashCode());
        }
        report("malformed");
        try {
            text.getBytes("no-such-charset");
        } catch (java.io.UnsupportedEncodingException e) {
            System.out.println(e);
        }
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
