package java.lang;

import skipflow.runtime.Intrinsics;

/** The storage of strings and builders: a byte for each char, or two in little-endian order if it is wide. */
final class Chars {
    private Chars() {}

    static byte[] allocate(long length, boolean wide) {
        long size = wide ? length * 2 : length;
        if (size > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        return new byte[(int) size];
    }

    static char get(byte[] bytes, boolean wide, int index) {
        return (char) (wide ? bytes[2 * index] & 0xFF | bytes[2 * index + 1] << 8 : bytes[index] & 0xFF);
    }

    static void put(byte[] bytes, boolean wide, int index, char c) {
        if (wide) {
            bytes[2 * index] = (byte) c;
            bytes[2 * index + 1] = (byte) (c >> 8);
        } else {
            bytes[index] = (byte) c;
        }
    }

    /** The caller has checked both ranges, and that the chars fit the target. */
    static void copy(byte[] source, boolean sourceWide, int from, byte[] target, boolean wide, int to, int count) {
        if (sourceWide == wide) {
            int shift = wide ? 1 : 0;
            Intrinsics.copyElements(source, from << shift, target, to << shift, count << shift);
        } else {
            for (int i = 0; i < count; i++) {
                put(target, wide, to + i, get(source, sourceWide, from + i));
            }
        }
    }

    /** A string of a range that the caller has checked. It is wide only if it must be. */
    static String string(byte[] source, boolean sourceWide, int from, int count) {
        boolean wide = false;
        for (int i = 0; sourceWide && !wide && i < count; i++) {
            wide = source[2 * (from + i) + 1] != 0;
        }
        byte[] bytes = allocate(count, wide);
        copy(source, sourceWide, from, bytes, wide, 0, count);
        return new String(bytes, wide);
    }

    static void checkIndex(int index, int length) {
        if (index < 0 || index >= length) {
            throw badIndex(index, length);
        }
    }

    static StringIndexOutOfBoundsException badIndex(int index, int length) {
        return new StringIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
    }

    static void checkRange(int from, int to, int length) {
        if (from < 0 || from > to || to > length) {
            throw new StringIndexOutOfBoundsException(
                    "Range [" + from + ", " + to + ") out of bounds for length " + length);
        }
    }

    static void checkCount(int from, int count, int length) {
        if (from < 0 || count < 0 || count > length - from) {
            throw new StringIndexOutOfBoundsException(
                    "Range [" + from + ", " + from + " + " + count + ") out of bounds for length " + length);
        }
    }
}
