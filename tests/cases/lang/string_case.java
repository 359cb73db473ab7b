import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        Locale turkish = Locale.of("tr");
        String[] samples = {"Hello, World", "stra\u00dfe \ufb03 \u0149", "\u00ff\u00b5\u00c9", "\u0130I\u0131iI\u0307",
            "\u039f\u0394\u039f\u03a3 \u03a3 \u0391\u03a3\u0391 \u0391\u03a3.", "\ud801\udc00\ud801\udc28",
            "\u01c5\ud800"};
        for (String s : samples) {
            show("case", () -> s.toUpperCase(), () -> s.toLowerCase(), () -> s.toUpperCase(turkish),
                    () -> s.toLowerCase(turkish), () -> s.equalsIgnoreCase(s.toUpperCase()),
                    () -> s.equalsIgnoreCase(s.toLowerCase(Locale.ROOT)), () -> s.compareToIgnoreCase("hello, world!"),
                    () -> s.equalsIgnoreCase(null));
        }
        for (int c = 0; c < 0x20000; c += c < 0x2E00 || c >= 0xFB00 && c < 0x10500 ? 1 : 97) {
            String s = Character.toString(c);
            mix(s.toUpperCase().hashCode());
            mix(s.toLowerCase().hashCode());
        }
        report("each");
        String[] words = {"pear", "Apple", "fig", "apple pie", "_x", "Zoo"};
        Arrays.sort(words, String.CASE_INSENSITIVE_ORDER);
        System.out.println(Arrays.toString(words));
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
