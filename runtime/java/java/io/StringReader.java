package java.io;

import java.util.Objects;

/** Reads the characters of a string. */
public class StringReader extends Reader {
    private String text;
    private final int length;
    private int position;
    private int mark;

    public StringReader(String text) {
        this.text = text;
        length = text.length();
    }

    @Override
    public int read() throws IOException {
        Streams.open(text);
        return position < length ? text.charAt(position++) : -1;
    }

    @Override
    public int read(char[] chars, int from, int count) throws IOException {
        Streams.open(text);
        Objects.checkFromIndexSize(from, count, chars.length);
        int got = Math.min(count, length - position);
        text.getChars(position, position + got, chars, from);
        position += got;
        return got == 0 && count > 0 ? -1 : got;
    }

    @Override
    public long skip(long count) throws IOException {
        Streams.open(text);
        int skipped = position == length ? 0 : (int) Math.max(-position, Math.min(count, length - position));
        position += skipped;
        return skipped;
    }

    @Override
    public boolean ready() throws IOException {
        Streams.open(text);
        return true;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readLimit) throws IOException {
        Streams.require(readLimit >= 0, "Read-ahead limit < 0");
        Streams.open(text);
        mark = position;
    }

    @Override
    public void reset() throws IOException {
        Streams.open(text);
        position = mark;
    }

    @Override
    public void close() {
        text = null;
    }
}
