package java.nio;

import java.util.Objects;

/** A buffer of bytes, which also holds wider values in either byte order. */
public final class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
    private final byte[] values;
    private boolean littleEndian;

    private ByteBuffer(byte[] values, int offset, int capacity) {
        super(offset, capacity);
        this.values = values;
    }

    public static ByteBuffer allocate(int capacity) {
        return wrap(new byte[checkedCapacity(capacity)]);
    }

    public static ByteBuffer wrap(byte[] values) {
        return new ByteBuffer(values, 0, values.length);
    }

    public static ByteBuffer wrap(byte[] values, int from, int count) {
        Objects.checkFromIndexSize(from, count, values.length);
        return wrap(values).limit(from + count).position(from);
    }

    public ByteBuffer slice() {
        return slice(position(), remaining());
    }

    public ByteBuffer slice(int index, int count) {
        ByteBuffer slice = new ByteBuffer(values, offset + Objects.checkFromIndexSize(index, count, limit()), count);
        slice.readOnly = readOnly;
        return slice;
    }

    public ByteBuffer duplicate() {
        ByteBuffer copy = new ByteBuffer(values, offset, capacity());
        copy.copyStateFrom(this);
        return copy;
    }

    public ByteBuffer asReadOnlyBuffer() {
        ByteBuffer copy = duplicate();
        copy.readOnly = true;
        return copy;
    }

    public ByteBuffer compact() {
        moveToFront();
        return this;
    }

    @Override
    public byte[] array() {
        checkWritable();
        return values;
    }

    public byte get() {
        return values[consume(1)];
    }

    public byte get(int index) {
        return values[readable(index, 1)];
    }

    public ByteBuffer get(byte[] target) {
        return get(target, 0, target.length);
    }

    public ByteBuffer get(byte[] target, int from, int count) {
        Objects.checkFromIndexSize(from, count, target.length);
        System.arraycopy(values, consume(count), target, from, count);
        return this;
    }

    public ByteBuffer get(int index, byte[] target) {
        return get(index, target, 0, target.length);
    }

    public ByteBuffer get(int index, byte[] target, int from, int count) {
        System.arraycopy(values, readable(index, count), target, from, count);
        return this;
    }

    public ByteBuffer put(int index, byte[] source) {
        return put(index, source, 0, source.length);
    }

    public ByteBuffer put(int index, byte[] source, int from, int count) {
        System.arraycopy(source, from, values, writable(index, count), count);
        return this;
    }

    public ByteBuffer put(byte value) {
        values[produce(1)] = value;
        return this;
    }

    public ByteBuffer put(int index, byte value) {
        values[writable(index, 1)] = value;
        return this;
    }

    public ByteBuffer put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteBuffer put(byte[] source, int from, int count) {
        Objects.checkFromIndexSize(from, count, source.length);
        System.arraycopy(source, from, values, produce(count), count);
        return this;
    }

    public ByteBuffer put(ByteBuffer source) {
        if (source == this) {
            throw new IllegalArgumentException("The source buffer is this buffer");
        }
        int count = source.remaining();
        int to = produce(count);
        System.arraycopy(source.values, source.consume(count), values, to, count);
        return this;
    }

    @Override
    public ByteBuffer position(int newPosition) {
        super.position(newPosition);
        return this;
    }

    @Override
    public ByteBuffer limit(int newLimit) {
        super.limit(newLimit);
        return this;
    }

    @Override
    public ByteBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public ByteBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public ByteBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public ByteBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public ByteBuffer rewind() {
        super.rewind();
        return this;
    }

    @Override
    public int compareTo(ByteBuffer other) {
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
        return other instanceof ByteBuffer buffer && compareTo(buffer) == 0;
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
        return "java.nio.HeapByteBuffer" + (readOnly ? "R" : "") + "[pos=" + position() + " lim=" + limit() + " cap="
                + capacity() + "]";
    }

    public static ByteBuffer allocateDirect(int capacity) {
        return allocate(capacity);
    }

    public ByteOrder order() {
        return littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    public ByteBuffer order(ByteOrder order) {
        littleEndian = order != ByteOrder.BIG_ENDIAN;
        return this;
    }

    private long load(int at, int size) {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = bits << 8 | values[at + (littleEndian ? size - 1 - i : i)] & 0xFF;
        }
        return bits;
    }

    private ByteBuffer store(int at, int size, long bits) {
        for (int i = 0; i < size; i++) {
            values[at + (littleEndian ? i : size - 1 - i)] = (byte) (bits >> 8 * i);
        }
        return this;
    }

    public char getChar() {
        return (char) load(consume(2), 2);
    }

    public char getChar(int index) {
        return (char) load(readable(index, 2), 2);
    }

    public ByteBuffer putChar(char value) {
        return store(produce(2), 2, value);
    }

    public ByteBuffer putChar(int index, char value) {
        return store(writable(index, 2), 2, value);
    }

    public short getShort() {
        return (short) load(consume(2), 2);
    }

    public short getShort(int index) {
        return (short) load(readable(index, 2), 2);
    }

    public ByteBuffer putShort(short value) {
        return store(produce(2), 2, value);
    }

    public ByteBuffer putShort(int index, short value) {
        return store(writable(index, 2), 2, value);
    }

    public int getInt() {
        return (int) load(consume(4), 4);
    }

    public int getInt(int index) {
        return (int) load(readable(index, 4), 4);
    }

    public ByteBuffer putInt(int value) {
        return store(produce(4), 4, value);
    }

    public ByteBuffer putInt(int index, int value) {
        return store(writable(index, 4), 4, value);
    }

    public long getLong() {
        return load(consume(8), 8);
    }

    public long getLong(int index) {
        return load(readable(index, 8), 8);
    }

    public ByteBuffer putLong(long value) {
        return store(produce(8), 8, value);
    }

    public ByteBuffer putLong(int index, long value) {
        return store(writable(index, 8), 8, value);
    }

    public float getFloat() {
        return Float.intBitsToFloat((int) load(consume(4), 4));
    }

    public float getFloat(int index) {
        return Float.intBitsToFloat((int) load(readable(index, 4), 4));
    }

    public ByteBuffer putFloat(float value) {
        return store(produce(4), 4, Float.floatToRawIntBits(value));
    }

    public ByteBuffer putFloat(int index, float value) {
        return store(writable(index, 4), 4, Float.floatToRawIntBits(value));
    }

    public double getDouble() {
        return Double.longBitsToDouble(load(consume(8), 8));
    }

    public double getDouble(int index) {
        return Double.longBitsToDouble(load(readable(index, 8), 8));
    }

    public ByteBuffer putDouble(double value) {
        return store(produce(8), 8, Double.doubleToRawLongBits(value));
    }

    public ByteBuffer putDouble(int index, double value) {
        return store(writable(index, 8), 8, Double.doubleToRawLongBits(value));
    }
}
