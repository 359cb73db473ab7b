package java.io;

import java.nio.charset.Charset;
import java.util.Objects;

/** Decodes a byte stream. It asks the stream for more only when it has no character left to give. */
public class InputStreamReader extends Reader {
    private InputStream in;
    private final Charset charset;
    private Charset current;
    /** Starts with the bytes of a character whose end has not arrived. */
    private final byte[] bytes = new byte[8192];
    private int pending;
    private String decoded = "";
    private int position;

    public InputStreamReader(InputStream in) {
        this(in, Charset.defaultCharset());
    }

    public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException {
        this(in, Streams.charset(charsetName));
    }

    public InputStreamReader(InputStream in, Charset charset) {
        super(in);
        this.in = in;
        this.charset = Objects.requireNonNull(charset, "charset");
        current = charset;
    }

    public String getEncoding() {
        return in == null ? null : charset.historicalName();
    }

    /** An extension for the library: lets {@code Files} refuse malformed input. */
    protected String decodeChunk(Charset charset, byte[] bytes, int count) throws IOException {
        return charset.decodeToString(bytes, 0, count);
    }

    private boolean fill() throws IOException {
        Streams.open(in);
        while (position == decoded.length()) {
            int got = in.read(bytes, pending, bytes.length - pending);
            if (got < 0 && pending == 0) {
                return false;
            }
            pending += Math.max(got, 0);
            int count = got < 0 ? pending : current.decodableLength(bytes, pending);
            decoded = decodeChunk(current, bytes, count);
            position = 0;
            if (count > 0) {
                current = current.continuing(bytes);
            }
            pending -= count;
            System.arraycopy(bytes, count, bytes, 0, pending);
        }
        return true;
    }

    @Override
    public int read() throws IOException {
        return fill() ? decoded.charAt(position++) : -1;
    }

    @Override
    public int read(char[] chars, int from, int count) throws IOException {
        Objects.checkFromIndexSize(from, count, chars.length);
        int done = 0;
        while (done < count && (done == 0 || in.available() > 0) && fill()) {
            int step = Math.min(count - done, decoded.length() - position);
            decoded.getChars(position, position + step, chars, from + done);
            position += step;
            done += step;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    @Override
    public boolean ready() throws IOException {
        Streams.open(in);
        return position < decoded.length() || in.available() > 0;
    }

    @Override
    public void close() throws IOException {
        InputStream closing = in;
        in = null;
        if (closing != null) {
            closing.close();
        }
    }
}
