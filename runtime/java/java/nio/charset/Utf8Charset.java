package java.nio.charset;

import skipflow.support.Utf8;

/** UTF-8, the default. */
final class Utf8Charset extends Charset {
    static final Charset INSTANCE = new Utf8Charset();

    private Utf8Charset() {
        super("UTF-8");
    }

    @Override
    public byte[] encodeToBytes(String text) {
        return Utf8.encode(text);
    }

    @Override
    public String decodeToString(byte[] bytes, int from, int count) {
        return Utf8.decode(bytes, from, count);
    }

    @Override
    public int decodableLength(byte[] bytes, int count) {
        for (int present = 1; present <= 3 && present <= count; present++) {
            int b = bytes[count - present] & 0xFF;
            if (b < 0x80 || b >= 0xC0) {
                int needed = b >= 0xF0 ? 4 : b >= 0xE0 ? 3 : b >= 0xC0 ? 2 : 1;
                return present < needed ? count - present : count;
            }
        }
        return count;
    }
}
