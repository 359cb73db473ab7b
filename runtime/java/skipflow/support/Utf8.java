package skipflow.support;

import skipflow.runtime.Intrinsics;

/** Conversion between strings and UTF-8. It never fails: what cannot be converted is replaced. */
public final class Utf8 {
    private static final char REPLACEMENT = '\uFFFD';

    private Utf8() {}

    /** Half a surrogate pair becomes a question mark. */
    public static byte[] encode(String text) {
        int size = 0;
        for (int i = 0; i < text.length(); i++) {
            int count = byteCount(scalarAt(text, i));
            size += count;
            i += count >> 2;
        }
        byte[] bytes = new byte[size];
        for (int i = 0, at = 0; at < size; i++) {
            int scalar = scalarAt(text, i);
            int count = byteCount(scalar);
            for (int k = count - 1; k > 0; k--) {
                bytes[at + k] = (byte) (0x80 | scalar & 0x3F);
                scalar >>= 6;
            }
            bytes[at] = (byte) (count == 1 ? scalar : 0xFF00 >> count | scalar);
            at += count;
            i += count >> 2;
        }
        return bytes;
    }

    /** Each longest start of a well-formed sequence that is not completed becomes one U+FFFD. */
    public static String decode(byte[] bytes, int offset, int count) {
        StringBuilder text = new StringBuilder(count);
        for (int at = offset, end = offset + count; at < end; ) {
            int lead = bytes[at++] & 0xFF;
            if (lead < 0xC2 || lead > 0xF4) {
                text.append(lead < 0x80 ? (char) lead : REPLACEMENT);
                continue;
            }
            int missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
            int scalar = lead & 0x3F >> missing;
            // The range of the second byte rules out overlong forms and values past U+10FFFF.
            int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
            int highest = lead == 0xF4 ? 0x8F : 0xBF;
            while (missing > 0 && at < end && (bytes[at] & 0xFF) >= lowest && (bytes[at] & 0xFF) <= highest) {
                scalar = scalar << 6 | bytes[at++] & 0x3F;
                missing--;
                lowest = 0x80;
                highest = 0xBF;
            }
            if (missing > 0 || scalar >= Character.MIN_SURROGATE && scalar <= Character.MAX_SURROGATE) {
                text.append(REPLACEMENT);
            } else if (scalar <= Character.MAX_VALUE) {
                text.append((char) scalar);
            } else {
                text.append(Character.highSurrogate(scalar)).append(Character.lowSurrogate(scalar));
            }
        }
        return text.toString();
    }

    private static int scalarAt(String text, int index) {
        char c = Intrinsics.charOf(text, index);
        if (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE) {
            return c;
        }
        char next = index + 1 < text.length() ? text.charAt(index + 1) : '\0';
        return Character.isSurrogatePair(c, next) ? Character.toCodePoint(c, next) : '?';
    }

    private static int byteCount(int scalar) {
        return scalar < 0x80 ? 1 : scalar < 0x800 ? 2 : scalar < 0x10000 ? 3 : 4;
    }
}
