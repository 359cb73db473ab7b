package java.nio;

/** A fixed number of values, with a position and a limit among them. */
public abstract class Buffer {
    /** Where the first value lies in the array. */
    final int offset;
    private final int capacity;
    private int position;
    private int limit;
    private int mark = -1;
    boolean readOnly;

    Buffer(int offset, int capacity) {
        this.offset = offset;
        this.capacity = capacity;
        limit = capacity;
    }

    static int checkedCapacity(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("capacity < 0: (" + capacity + " < 0)");
        }
        return capacity;
    }

    private static void checkBound(String name, int value, String boundName, int bound) {
        if (value < 0 || value > bound) {
            throw new IllegalArgumentException(value < 0 ? name + " < 0: (" + value + " < 0)"
                    : name + " > " + boundName + ": (" + value + " > " + bound + ")");
        }
    }

    public final int capacity() {
        return capacity;
    }

    public final int position() {
        return position;
    }

    public Buffer position(int newPosition) {
        checkBound("newPosition", newPosition, "limit", limit);
        position = newPosition;
        mark = mark > position ? -1 : mark;
        return this;
    }

    public final int limit() {
        return limit;
    }

    public Buffer limit(int newLimit) {
        checkBound("newLimit", newLimit, "capacity", capacity);
        limit = newLimit;
        return position(Math.min(position, limit));
    }

    public Buffer mark() {
        mark = position;
        return this;
    }

    public Buffer reset() {
        if (mark < 0) {
            throw new InvalidMarkException();
        }
        return position(mark);
    }

    public Buffer clear() {
        limit = capacity;
        return rewind();
    }

    public Buffer flip() {
        limit = position;
        return rewind();
    }

    public Buffer rewind() {
        position = 0;
        mark = -1;
        return this;
    }

    public final int remaining() {
        return limit - position;
    }

    public final boolean hasRemaining() {
        return position < limit;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean hasArray() {
        return !readOnly;
    }

    public abstract Object array();

    public int arrayOffset() {
        checkWritable();
        return offset;
    }

    final void copyStateFrom(Buffer other) {
        position = other.position;
        limit = other.limit;
        mark = other.mark;
        readOnly = other.readOnly;
    }

    final void checkWritable() {
        if (readOnly) {
            throw new ReadOnlyBufferException();
        }
    }

    /** Moves past values to be read, and returns where they lie in the array. */
    final int consume(int count) {
        if (count > remaining()) {
            throw new BufferUnderflowException();
        }
        position += count;
        return offset + position - count;
    }

    /** Moves past values to be written, and returns where they lie in the array. */
    final int produce(int count) {
        checkWritable();
        if (count > remaining()) {
            throw new BufferOverflowException();
        }
        return consume(count);
    }

    final int readable(int index, int count) {
        if (index < 0 || count > limit - index) {
            throw new IndexOutOfBoundsException();
        }
        return offset + index;
    }

    final int writable(int index, int count) {
        checkWritable();
        return readable(index, count);
    }

    /** Moves the remaining values to the front, and makes the rest writable. */
    final void moveToFront() {
        int count = remaining();
        System.arraycopy(array(), offset + position, array(), offset, count);
        clear().position(count);
    }
}
