package java.nio;

import java.io.IOException;
import java.util.Objects;

/** A buffer of characters. */
public final class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
    private final char[] values;

    private CharBuffer(char[] values, int offset, int capacity) {
        super(offset, capacity);
        this.values = values;
    }

    public static CharBuffer allocate(int capacity) {
        return wrap(new char[checkedCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] values) {
        return new CharBuffer(values, 0, values.length);
    }

    public static CharBuffer wrap(char[] values, int from, int count) {
        Objects.checkFromIndexSize(from, count, values.length);
        return wrap(values).limit(from + count).position(from);
    }

    public CharBuffer slice() {
        return slice(position(), remaining());
    }

    public CharBuffer slice(int index, int count) {
        CharBuffer slice = new CharBuffer(values, offset + Objects.checkFromIndexSize(index, count, limit()), count);
        slice.readOnly = readOnly;
        return slice;
    }

    public CharBuffer duplicate() {
        CharBuffer copy = new CharBuffer(values, offset, capacity());
        copy.copyStateFrom(this);
        return copy;
    }

    public CharBuffer asReadOnlyBuffer() {
        CharBuffer copy = duplicate();
        copy.readOnly = true;
        return copy;
    }

    public CharBuffer compact() {
        moveToFront();
        return this;
    }

    @Override
    public char[] array() {
        checkWritable();
        return values;
    }

    public char get() {
        return values[consume(1)];
    }

    public char get(int index) {
        return values[readable(index, 1)];
    }

    public CharBuffer get(char[] target) {
        return get(target, 0, target.length);
    }

    public CharBuffer get(char[] target, int from, int count) {
        Objects.checkFromIndexSize(from, count, target.length);
        System.arraycopy(values, consume(count), target, from, count);
        return this;
    }

    public CharBuffer put(char value) {
        values[produce(1)] = value;
        return this;
    }

    public CharBuffer put(int index, char value) {
        values[writable(index, 1)] = value;
        return this;
    }

    public CharBuffer put(char[] source) {
        return put(source, 0, source.length);
    }

    public CharBuffer put(char[] source, int from, int count) {
        Objects.checkFromIndexSize(from, count, source.length);
        System.arraycopy(source, from, values, produce(count), count);
        return this;
    }

    public CharBuffer put(CharBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        int count = source.remaining();
        int to = produce(count);
        System.arraycopy(source.values, source.consume(count), values, to, count);
        return this;
    }

    @Override
    public CharBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public CharBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public CharBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public CharBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public CharBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public CharBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public CharBuffer rewind() {
        super.rewind();
        return this;
    }

    @Override
    public int compareTo(CharBuffer other) {
        for (int i = 0; i < remaining() && i < other.remaining(); i++) {
            int difference = get(position() + i) - other.get(other.position() + i);
            if (difference != 0) {
                return difference;
            }
        }
        return remaining() - other.remaining();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CharBuffer buffer && compareTo(buffer) == 0;
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = limit() - 1; i >= position(); i--) {
            hash = 31 * hash + get(i);
        }
        return hash;
    }

    @Override
    public String toString() {
        return new String(values, offset + position(), remaining());
    }

    public static CharBuffer wrap(CharSequence text) {
        return wrap(text.toString().toCharArray()).asReadOnlyBuffer();
    }

    public CharBuffer put(String text) {
        return put(text.toCharArray());
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        if (!hasRemaining()) {
            return -1;
        }
        int count = Math.min(remaining(), target.remaining());
        target.put(values, consume(count), count);
        return count;
    }

    @Override
    public int length() {
        return remaining();
    }

    @Override
    public char charAt(int index) {
        return get(position() + Objects.checkIndex(index, remaining()));
    }

    @Override
    public CharBuffer subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, remaining());
        return duplicate().limit(position() + end).position(position() + start);
    }

    @Override
    public CharBuffer append(CharSequence text) {
        return put(String.valueOf(text));
    }

    @Override
    public CharBuffer append(CharSequence text, int start, int end) {
        return put(String.valueOf(text).substring(start, end));
    }

    @Override
    public CharBuffer append(char c) {
        return put(c);
    }
}
