package skipflow.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import skipflow.runtime.Os;
import skipflow.runtime.StandardStreams;

/** {@code System.in}. Only single-byte reads need its buffer, so that is made on the first of them. */
public final class StandardInputStream extends InputStream {
    private byte[] buffer;
    private int position;
    private int limit;
    private boolean closed;

    public StandardInputStream() {}

    @Override
    public int read() throws IOException {
        if (position == limit) {
            if (buffer == null) {
                buffer = new byte[8192];
            }
            int got = fetch(buffer, 0, buffer.length);
            if (got < 0) {
                return -1;
            }
            position = 0;
            limit = got;
        }
        return buffer[position++] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int count) throws IOException {
        Objects.checkFromIndexSize(from, count, bytes.length);
        if (count == 0) {
            return 0;
        }
        if (position == limit) {
            return fetch(bytes, from, count);
        }
        int got = Math.min(count, limit - position);
        System.arraycopy(buffer, position, bytes, from, got);
        position += got;
        return got;
    }

    private int fetch(byte[] bytes, int from, int count) throws IOException {
        requireOpen();
        int got = StandardStreams.read(bytes, from, count);
        return got > 0 ? got : -1;
    }

    @Override
    public int available() throws IOException {
        requireOpen();
        return limit - position + Math.max(Os.available(0), 0);
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    @Override
    public void close() {
        closed = true;
        position = limit;
    }
}
