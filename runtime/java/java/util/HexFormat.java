package java.util;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Converts between bytes or numbers and hexadecimal text. */
public final class HexFormat {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final boolean upperCase;

    private HexFormat(String delimiter, String prefix, String suffix, boolean upperCase) {
        this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.suffix = Objects.requireNonNull(suffix, "suffix");
        this.upperCase = upperCase;
    }

    public static HexFormat of() {
        return ofDelimiter("");
    }

    public static HexFormat ofDelimiter(String delimiter) {
        return new HexFormat(delimiter, "", "", false);
    }

    public HexFormat withDelimiter(String delimiter) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String delimiter() {
        return delimiter;
    }

    public HexFormat withPrefix(String prefix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String prefix() {
        return prefix;
    }

    public HexFormat withSuffix(String suffix) {
        return new HexFormat(delimiter, prefix, suffix, upperCase);
    }

    public String suffix() {
        return suffix;
    }

    public HexFormat withUpperCase() {
        return new HexFormat(delimiter, prefix, suffix, true);
    }

    public HexFormat withLowerCase() {
        return new HexFormat(delimiter, prefix, suffix, false);
    }

    public boolean isUpperCase() {
        return upperCase;
    }

    public String formatHex(byte[] bytes) {
        return formatHex(bytes, 0, bytes.length);
    }

    public String formatHex(byte[] bytes, int from, int to) {
        Objects.checkFromToIndex(from, to, bytes.length);
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(i == from ? "" : delimiter)
                .append(prefix)
                .append(toHighHexDigit(bytes[i]))
                .append(toLowHexDigit(bytes[i]))
                .append(suffix);
        }
        return text.toString();
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes) {
        return append(out, formatHex(bytes));
    }

    public <A extends Appendable> A formatHex(A out, byte[] bytes, int from, int to) {
        return append(out, formatHex(bytes, from, to));
    }

    private static <A extends Appendable> A append(A out, String text) {
        try {
            out.append(text);
            return out;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    public byte[] parseHex(char[] chars, int from, int to) {
        return parseHex(new String(chars), from, to);
    }

    public byte[] parseHex(CharSequence text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length());
        return parseHex(text.subSequence(from, to));
    }

    public byte[] parseHex(CharSequence source) {
        String text = source.toString();
        int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
        int padded = text.isEmpty() ? 0 : text.length() + delimiter.length();
        if (padded % stride != 0) {
            throw new IllegalArgumentException(
                stride == 2
                    ? "string length not even: " + padded
                    : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix"
            );
        }
        byte[] bytes = new byte[padded / stride];
        int position = 0;
        for (int i = 0; i < bytes.length; i++) {
            position = skip(text, position, i == 0 ? prefix : delimiter + prefix);
            bytes[i] = (byte) fromHexDigits(text, position, position + 2);
            position = skip(text, position + 2, suffix);
        }
        return bytes;
    }

    private static int skip(String text, int position, String literal) {
        int end = position + literal.length();
        if (!text.startsWith(literal, position)) {
            throw new IllegalArgumentException(
                "found: \"" +
                    text.substring(position, end) +
                    "\", expected: \"" +
                    literal +
                    "\", index: " +
                    position +
                    " ch: " +
                    (int) text.charAt(position)
            );
        }
        return end;
    }

    public char toLowHexDigit(int value) {
        return (upperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 15);
    }

    public char toHighHexDigit(int value) {
        return toLowHexDigit(value >> 4);
    }

    public <A extends Appendable> A toHexDigits(A out, byte value) {
        return append(out, toHexDigits(value));
    }

    public String toHexDigits(byte value) {
        return toHexDigits(value, 2);
    }

    public String toHexDigits(char value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(short value) {
        return toHexDigits(value, 4);
    }

    public String toHexDigits(int value) {
        return toHexDigits(value, 8);
    }

    public String toHexDigits(long value) {
        return toHexDigits(value, 16);
    }

    public String toHexDigits(long value, int digits) {
        if (digits < 0 || digits > 16) {
            throw new IllegalArgumentException("number of digits: " + digits);
        }
        StringBuilder text = new StringBuilder();
        while (digits-- > 0) {
            text.append(toLowHexDigit((int) (value >> (4 * digits))));
        }
        return text.toString();
    }

    public static boolean isHexDigit(int c) {
        return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
    }

    public static int fromHexDigit(int c) {
        if (!isHexDigit(c)) {
            throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
        }
        return c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10;
    }

    public static int fromHexDigits(CharSequence text) {
        return fromHexDigits(text, 0, text.length());
    }

    public static int fromHexDigits(CharSequence text, int from, int to) {
        return (int) parse(text, from, to, 8);
    }

    public static long fromHexDigitsToLong(CharSequence text) {
        return parse(text, 0, text.length(), 16);
    }

    public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
        return parse(text, from, to, 16);
    }

    private static long parse(CharSequence text, int from, int to, int maxDigits) {
        Objects.checkFromToIndex(from, to, text.length());
        if (to - from > maxDigits) {
            throw new IllegalArgumentException("string length greater than " + maxDigits + ": " + (to - from));
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            value = (value << 4) | fromHexDigit(text.charAt(i));
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return (
            other instanceof HexFormat that &&
            upperCase == that.upperCase &&
            delimiter.equals(that.delimiter) &&
            prefix.equals(that.prefix) &&
            suffix.equals(that.suffix)
        );
    }

    @Override
    public int hashCode() {
        return Objects.hash(delimiter, prefix, suffix, upperCase);
    }

    @Override
    public String toString() {
        return (
            "uppercase: " +
            upperCase +
            ", delimiter: \"" +
            delimiter +
            "\", prefix: \"" +
            prefix +
            "\", suffix: \"" +
            suffix +
            "\""
        )
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    }
}
