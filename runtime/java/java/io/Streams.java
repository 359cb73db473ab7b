package java.io;

import java.nio.charset.Charset;

/** Checks that the streams, readers and writers share. */
final class Streams {
    private Streams() {}

    /** A wrapper marks itself closed by dropping what it wraps. */
    static <T> T open(T wrapped) throws IOException {
        if (wrapped == null) {
            throw new IOException("Stream closed");
        }
        return wrapped;
    }

    static int bufferSize(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        return size;
    }

    static Charset charset(String name) throws UnsupportedEncodingException {
        Charset charset = Charset.forName(name, null);
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return charset;
    }
}
