package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** A mapping between characters and bytes. The six standard ones are supported. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;

    Charset(String name) {
        this.name = name;
    }

    public static Charset defaultCharset() {
        return Utf8Charset.INSTANCE;
    }

    public static Charset forName(String name) {
        Charset charset = forName(name, null);
        if (charset == null) {
            throw new UnsupportedCharsetException(name);
        }
        return charset;
    }

    public static Charset forName(String name, Charset fallback) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_') {
                key.append(c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c);
            }
        }
        return switch (key.toString()) {
            case "UTF8" -> StandardCharsets.UTF_8;
            case "ISO88591", "88591", "LATIN1" -> StandardCharsets.ISO_8859_1;
            case "USASCII", "ASCII" -> StandardCharsets.US_ASCII;
            case "UTF16", "UNICODE" -> StandardCharsets.UTF_16;
            case "UTF16BE" -> StandardCharsets.UTF_16BE;
            case "UTF16LE" -> StandardCharsets.UTF_16LE;
            default -> fallback;
        };
    }

    public static boolean isSupported(String name) {
        return forName(name, null) != null;
    }

    /** An extension for the library: the text's bytes, with a replacement for what cannot be encoded. */
    public abstract byte[] encodeToBytes(String text);

    /** An extension for the library: the bytes' text, with U+FFFD for what is malformed. */
    public abstract String decodeToString(byte[] bytes, int from, int count);

    /** An extension for the library: how many of the first {@code count} bytes can be decoded before more arrive. */
    public int decodableLength(byte[] bytes, int count) {
        return count;
    }

    /** An extension for the library: the character set for the rest of a stream that starts with these bytes. */
    public Charset continuing(byte[] start) {
        return this;
    }

    /** An extension for the library: the name that {@code java.io} reports. */
    public final String historicalName() {
        return switch (name) {
            case "UTF-8" -> "UTF8";
            case "ISO-8859-1" -> "ISO8859_1";
            case "US-ASCII" -> "ASCII";
            case "UTF-16BE" -> "UnicodeBigUnmarked";
            case "UTF-16LE" -> "UnicodeLittleUnmarked";
            default -> name;
        };
    }

    public final ByteBuffer encode(String text) {
        return ByteBuffer.wrap(encodeToBytes(text));
    }

    public final ByteBuffer encode(CharBuffer chars) {
        String text = chars.toString();
        chars.position(chars.limit());
        return encode(text);
    }

    public final CharBuffer decode(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return CharBuffer.wrap(decodeToString(bytes, 0, bytes.length).toCharArray());
    }

    public final String name() {
        return name;
    }

    public String displayName() {
        return name;
    }

    public boolean canEncode() {
        return true;
    }

    @Override
    public final int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }

    @Override
    public final boolean equals(Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
