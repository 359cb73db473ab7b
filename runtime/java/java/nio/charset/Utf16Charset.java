package java.nio.charset;

/** UTF-16 in a fixed byte order, or in the one that a leading mark gives. */
final class Utf16Charset extends Charset {
    private static final char MARK = '\uFEFF';
    private static final char SWAPPED_MARK = '\uFFFE';

    /** Which byte of a pair is the high one. */
    private final int high;
    private final boolean marked;

    Utf16Charset(String name, boolean bigEndian, boolean marked) {
        super(name);
        high = bigEndian ? 0 : 1;
        this.marked = marked;
    }

    @Override
    public byte[] encodeToBytes(String text) {
        String units = withoutLoneSurrogates(marked && !text.isEmpty() ? MARK + text : text);
        byte[] bytes = new byte[2 * units.length()];
        for (int i = 0; i < units.length(); i++) {
            bytes[2 * i + high] = (byte) (units.charAt(i) >> 8);
            bytes[2 * i + 1 - high] = (byte) units.charAt(i);
        }
        return bytes;
    }

    @Override
    public String decodeToString(byte[] bytes, int from, int count) {
        if (marked && count >= 2 && unit(bytes, from) == SWAPPED_MARK) {
            return StandardCharsets.UTF_16LE.decodeToString(bytes, from + 2, count - 2);
        }
        StringBuilder units = new StringBuilder();
        for (int i = marked && count >= 2 && unit(bytes, from) == MARK ? 2 : 0; i < count; i += 2) {
            units.append(i + 1 < count ? unit(bytes, from + i) : '\uFFFD');
        }
        return withoutLoneSurrogates(units.toString());
    }

    @Override
    public int decodableLength(byte[] bytes, int count) {
        int even = count & ~1;
        Utf16Charset order = even > 0 ? (Utf16Charset) continuing(bytes) : this;
        return even > 0 && Character.isHighSurrogate(order.unit(bytes, even - 2)) ? even - 2 : even;
    }

    @Override
    public Charset continuing(byte[] start) {
        if (!marked) {
            return this;
        }
        return unit(start, 0) == SWAPPED_MARK ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private char unit(byte[] bytes, int at) {
        return (char) (bytes[at + high] << 8 | bytes[at + 1 - high] & 0xFF);
    }

    private static String withoutLoneSurrogates(String text) {
        StringBuilder clean = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            clean.appendCodePoint(c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE ? 0xFFFD : c);
            i += Character.charCount(c);
        }
        return clean.toString();
    }
}
