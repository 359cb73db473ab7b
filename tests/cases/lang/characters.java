import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        for (int c = -1; c <= 0x110000; c += c < 0x3400 || c >= 0xFB00 && c < 0x10500 ? 1 : 31) {
            boolean[] properties = {
                Character.isLetter(c), Character.isDigit(c), Character.isLetterOrDigit(c), Character.isAlphabetic(c),
                Character.isUpperCase(c), Character.isLowerCase(c), Character.isTitleCase(c), Character.isWhitespace(c),
                Character.isSpaceChar(c), Character.isISOControl(c), Character.isIdeographic(c),
                Character.isMirrored(c),
                Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c), Character.isEmoji(c),
                Character.isUnicodeIdentifierStart(c), Character.isUnicodeIdentifierPart(c), Character.isDefined(c),
            };
            for (boolean property : properties) {
                mix(property ? 1 : 0);
            }
            mix(Character.getType(c));
            mix(Character.toUpperCase(c));
            mix(Character.toLowerCase(c));
            mix(Character.toTitleCase(c));
            mix(Character.digit(c, 16));
            mix(Character.getNumericValue(c));
            if ((c & 0xFFF) == 0xFFF) {
                report(Integer.toHexString(c));
            }
        }
        report("rest");
        show("box", () -> Character.valueOf('a') == Character.valueOf('a'),
                () -> Character.valueOf('\u00e9') == Character.valueOf('\u00e9'),
                () -> Character.valueOf('a').compareTo('d'), () -> Character.valueOf('a').hashCode(),
                () -> Character.valueOf('a').equals(97));
        show("digits", () -> Character.forDigit(11, 16), () -> Character.forDigit(11, 10),
                () -> Character.digit('7', 37), () -> Character.getNumericValue('\u00bd'),
                () -> Character.getNumericValue('\u216c'));
        show("pairs", () -> Character.toString(0x1F600), () -> Character.toChars(0x11000A),
                () -> Character.toCodePoint('\ud83d', '\ude00'),
                () -> Character.codePointAt(Character.toChars(0x10000), 0, 1),
                () -> Character.codePointBefore(Character.toChars(0x10000), 2), () -> Character.reverseBytes('\u1234'));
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
