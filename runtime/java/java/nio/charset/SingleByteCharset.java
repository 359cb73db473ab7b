package java.nio.charset;

import java.util.Arrays;

/** A character set whose bytes are the first code points of Unicode. */
final class SingleByteCharset extends Charset {
    private final int highest;

    SingleByteCharset(String name, int highest) {
        super(name);
        this.highest = highest;
    }

    @Override
    public byte[] encodeToBytes(String text) {
        byte[] bytes = new byte[text.length()];
        int size = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            bytes[size++] = (byte) (c <= highest ? c : '?');
            i += Character.charCount(c);
        }
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public String decodeToString(byte[] bytes, int from, int count) {
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            int c = bytes[from + i] & 0xFF;
            chars[i] = c <= highest ? (char) c : '\uFFFD';
        }
        return new String(chars);
    }
}
