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
        require(size > 0, "Buffer size <= 0");
        return size;
    }

    static int initialSize(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("Negative initial size: " + size);
        }
        return size;
    }

    static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    static Charset charset(String name) throws UnsupportedEncodingException {
        Charset charset = Charset.forName(name, null);
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return charset;
    }
}
