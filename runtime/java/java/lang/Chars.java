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
            convert(source, from, target, wide, to, count);
        }
    }

    private static void convert(byte[] source, int from, byte[] target, boolean wide, int to, int count) {
        for (int i = 0; i < count; i++) {
            put(target, wide, to + i, get(source, !wide, from + i));
        }
    }

    /** How many chars of two ranges are equal before the first that differ, or -1. The caller has checked both. */
    static int mismatch(byte[] left, boolean wide, int from, byte[] right, boolean rightWide, int rightFrom, int count) {
        if (wide == rightWide) {
            int shift = wide ? 1 : 0;
            return Intrinsics.mismatch(left, from << shift, right, rightFrom << shift, count << shift) >> shift;
        }
        for (int i = 0; i < count; i++) {
            if (get(left, wide, from + i) != get(right, rightWide, rightFrom + i)) {
                return i;
            }
        }
        return -1;
    }

    /** A string of a range that the caller has checked. It is wide only if it must be. */
    static String string(byte[] source, boolean sourceWide, int from, int count) {
        if (!sourceWide) {
            return narrowString(source, from, count);
        }
        boolean wide = false;
        for (int i = 0; !wide && i < count; i++) {
            wide = source[2 * (from + i) + 1] != 0;
        }
        byte[] bytes = allocate(count, wide);
        copy(source, true, from, bytes, wide, 0, count);
        return new String(bytes, wide);
    }

    static String narrowString(byte[] source, int from, int count) {
        byte[] bytes = new byte[count];
        Intrinsics.copyElements(source, from, bytes, 0, count);
        return new String(bytes, false);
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
