package java.util;

/** The checks that collections share, with their messages. */
final class Bounds {
    private Bounds() {}

    static <E> E present(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }

    static void unchanged(int modCount, int expected) {
        if (modCount != expected) {
            throw new ConcurrentModificationException();
        }
    }

    static IndexOutOfBoundsException badIndex(int index, int length) {
        return new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static IndexOutOfBoundsException badPosition(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    /** A position lies before, between or after the elements. */
    static void position(int index, int size) {
        if (index < 0 || index > size) {
            throw badPosition(index, size);
        }
    }

    static void listRange(int from, int to, int size) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        ascending(from, to);
    }

    static void arrayRange(int from, int to, int length) {
        ascending(from, to);
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }

    private static void ascending(int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }

    /** A capacity of at least {@code needed}, about half as much again as {@code capacity}. */
    static int grown(int capacity, int needed) {
        if (needed < 0) {
            throw new OutOfMemoryError("Required array length is too large");
        }
        return Math.max(needed, capacity + (capacity >> 1) + 4);
    }
}
