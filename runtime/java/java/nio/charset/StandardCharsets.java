package java.nio.charset;

/** The character sets that every platform has. */
public final class StandardCharsets {
    public static final Charset UTF_8 = Utf8Charset.INSTANCE;
    public static final Charset US_ASCII = new SingleByteCharset("US-ASCII", 0x7F);
    public static final Charset ISO_8859_1 = new SingleByteCharset("ISO-8859-1", 0xFF);
    public static final Charset UTF_16BE = new Utf16Charset("UTF-16BE", true, false);
    public static final Charset UTF_16LE = new Utf16Charset("UTF-16LE", false, false);
    public static final Charset UTF_16 = new Utf16Charset("UTF-16", true, true);

    private StandardCharsets() {}
}
