package java.util;

import java.lang.reflect.Array;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import skipflow.runtime.Generated;
import skipflow.runtime.Intrinsics;

/** Operations on arrays. The parallel ones run on the calling thread. */
public final class Arrays {
    private static final int FILLED_ONE_BY_ONE = 64;

    private Arrays() {}

    @SafeVarargs
    public static <T> List<T> asList(T... elements) {
        return new ArrayAsList<>(elements);
    }

    /** A copy that admits any object, whatever the class of the original. */
    static Object[] toObjects(Object[] array) {
        Object[] copy = new Object[array.length];
        Intrinsics.copyElements(array, 0, copy, 0, copy.length);
        return copy;
    }

    // Sorting and searching

    public static void sort(byte[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(byte[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(byte[] array) {
        sort(array);
    }

    public static void parallelSort(byte[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(byte[] array, byte key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(byte[] array, int from, int to, byte key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Byte.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(short[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(short[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(short[] array) {
        sort(array);
    }

    public static void parallelSort(short[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(short[] array, short key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(short[] array, int from, int to, short key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Short.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(char[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(char[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(char[] array) {
        sort(array);
    }

    public static void parallelSort(char[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(char[] array, char key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(char[] array, int from, int to, char key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Character.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(int[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(int[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(int[] array) {
        sort(array);
    }

    public static void parallelSort(int[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(int[] array, int key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(int[] array, int from, int to, int key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Integer.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(long[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(long[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(long[] array) {
        sort(array);
    }

    public static void parallelSort(long[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(long[] array, long key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(long[] array, int from, int to, long key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Long.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(float[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(float[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(float[] array) {
        sort(array);
    }

    public static void parallelSort(float[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(float[] array, float key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(float[] array, int from, int to, float key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Float.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(double[] array) {
        NumberSort.sort(array, 0, array.length);
    }

    public static void sort(double[] array, int from, int to) {
        Bounds.arrayRange(from, to, array.length);
        NumberSort.sort(array, from, to);
    }

    public static void parallelSort(double[] array) {
        sort(array);
    }

    public static void parallelSort(double[] array, int from, int to) {
        sort(array, from, to);
    }

    public static int binarySearch(double[] array, double key) {
        return binarySearch(array, 0, array.length, key);
    }

    public static int binarySearch(double[] array, int from, int to, double key) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int order = Double.compare(array[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    public static void sort(Object[] array) {
        MergeSort.sort(array, 0, array.length, null);
    }

    public static void sort(Object[] array, int from, int to) {
        sort(array, from, to, null);
    }

    public static <T> void sort(T[] array, Comparator<? super T> order) {
        MergeSort.sort(array, 0, array.length, order);
    }

    public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        Bounds.arrayRange(from, to, array.length);
        MergeSort.sort(array, from, to, order);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array) {
        sort(array);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] array, int from, int to) {
        sort(array, from, to);
    }

    public static <T> void parallelSort(T[] array, Comparator<? super T> order) {
        sort(array, order);
    }

    public static <T> void parallelSort(T[] array, int from, int to, Comparator<? super T> order) {
        sort(array, from, to, order);
    }

    public static int binarySearch(Object[] array, Object key) {
        return binarySearch(array, 0, array.length, key, null);
    }

    public static int binarySearch(Object[] array, int from, int to, Object key) {
        return binarySearch(array, from, to, key, null);
    }

    public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
        return binarySearch(array, 0, array.length, key, order);
    }

    public static <T> int binarySearch(T[] array, int from, int to, T key, Comparator<? super T> order) {
        Bounds.arrayRange(from, to, array.length);
        while (from < to) {
            int middle = (from + to - 1) >>> 1;
            int side = NaturalOrder.compare(order, array[middle], key);
            if (side == 0) {
                return middle;
            } else if (side < 0) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    // Filling and copying

    /** Completes a fill by copying its beginning, in pieces that stay in the cache. That pays for narrow elements. */
    private static void spread(Object array, int from, int count) {
        for (int done = FILLED_ONE_BY_ONE, piece; done < count; done += piece) {
            piece = Math.min(Math.min(done, 2048), count - done);
            Intrinsics.copyElements(array, from, array, from + done, piece);
        }
    }

    public static void fill(boolean[] array, boolean value) {
        for (int i = 0; i < array.length && i < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, 0, array.length);
    }

    public static void fill(boolean[] array, int from, int to, boolean value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to && i - from < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, from, to - from);
    }

    public static void fill(byte[] array, byte value) {
        for (int i = 0; i < array.length && i < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, 0, array.length);
    }

    public static void fill(byte[] array, int from, int to, byte value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to && i - from < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, from, to - from);
    }

    public static void fill(short[] array, short value) {
        for (int i = 0; i < array.length && i < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, 0, array.length);
    }

    public static void fill(short[] array, int from, int to, short value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to && i - from < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, from, to - from);
    }

    public static void fill(char[] array, char value) {
        for (int i = 0; i < array.length && i < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, 0, array.length);
    }

    public static void fill(char[] array, int from, int to, char value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to && i - from < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, from, to - from);
    }

    public static void fill(int[] array, int value) {
        for (int i = 0; i < array.length && i < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, 0, array.length);
    }

    public static void fill(int[] array, int from, int to, int value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to && i - from < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, from, to - from);
    }

    public static void fill(long[] array, long value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(long[] array, int from, int to, long value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(float[] array, float value) {
        for (int i = 0; i < array.length && i < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, 0, array.length);
    }

    public static void fill(float[] array, int from, int to, float value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to && i - from < FILLED_ONE_BY_ONE; i++) {
            array[i] = value;
        }
        spread(array, from, to - from);
    }

    public static void fill(double[] array, double value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(double[] array, int from, int to, double value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static void fill(Object[] array, Object value) {
        for (int i = 0; i < array.length; i++) {
            array[i] = value;
        }
    }

    public static void fill(Object[] array, int from, int to, Object value) {
        Bounds.arrayRange(from, to, array.length);
        for (int i = from; i < to; i++) {
            array[i] = value;
        }
    }

    public static boolean[] copyOf(boolean[] array, int length) {
        return (boolean[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static boolean[] copyOfRange(boolean[] array, int from, int to) {
        return (boolean[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "boolean"));
    }

    public static byte[] copyOf(byte[] array, int length) {
        return (byte[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static byte[] copyOfRange(byte[] array, int from, int to) {
        return (byte[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "byte"));
    }

    public static short[] copyOf(short[] array, int length) {
        return (short[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static short[] copyOfRange(short[] array, int from, int to) {
        return (short[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "short"));
    }

    public static char[] copyOf(char[] array, int length) {
        return (char[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static char[] copyOfRange(char[] array, int from, int to) {
        return (char[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "char"));
    }

    public static int[] copyOf(int[] array, int length) {
        return (int[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static int[] copyOfRange(int[] array, int from, int to) {
        return (int[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "int"));
    }

    public static long[] copyOf(long[] array, int length) {
        return (long[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static long[] copyOfRange(long[] array, int from, int to) {
        return (long[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "long"));
    }

    public static float[] copyOf(float[] array, int length) {
        return (float[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static float[] copyOfRange(float[] array, int from, int to) {
        return (float[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "float"));
    }

    public static double[] copyOf(double[] array, int length) {
        return (double[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    public static double[] copyOfRange(double[] array, int from, int to) {
        return (double[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "double"));
    }

    @SuppressWarnings("unchecked")
    public static <T> T[] copyOf(T[] array, int length) {
        return (T[]) Intrinsics.copyOfRange(array, 0, copyLength(array.length, length));
    }

    @SuppressWarnings("unchecked")
    public static <T> T[] copyOfRange(T[] array, int from, int to) {
        return (T[]) Intrinsics.copyOfRange(array, from, rangeLength(array.length, from, to, "object array"));
    }

    public static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type) {
        return copyAs(array, 0, copyLength(array.length, length), type);
    }

    public static <T, U> T[] copyOfRange(U[] array, int from, int to, Class<? extends T[]> type) {
        return copyAs(array, from, rangeLength(array.length, from, to, "object array"), type);
    }

    @SuppressWarnings("unchecked")
    private static <T> T[] copyAs(Object[] array, int from, int length, Class<? extends T[]> type) {
        T[] copy = (T[]) Array.newInstance(type.getComponentType(), length);
        System.arraycopy(array, from, copy, 0, Math.min(array.length - from, length));
        return copy;
    }

    /** Takes the original's length only so that callers fail on a null array. */
    private static int copyLength(int originalLength, int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(Integer.toString(length));
        }
        return length;
    }

    private static int rangeLength(int length, int from, int to, String kind) {
        if (from > to) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        if (from < 0) {
            throw new ArrayIndexOutOfBoundsException(
                "arraycopy: source index " + from + " out of bounds for " + kind + "[" + length + "]"
            );
        }
        if (from > length) {
            throw new ArrayIndexOutOfBoundsException("arraycopy: length " + (length - from) + " is negative");
        }
        return to - from;
    }

    public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.apply(i);
        }
    }

    public static <T> void parallelSetAll(T[] array, IntFunction<? extends T> generator) {
        setAll(array, generator);
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        Bounds.arrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.apply(array[i - 1], array[i]);
        }
    }

    public static void setAll(int[] array, IntUnaryOperator generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsInt(i);
        }
    }

    public static void parallelSetAll(int[] array, IntUnaryOperator generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(int[] array, IntBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.arrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsInt(array[i - 1], array[i]);
        }
    }

    public static void setAll(long[] array, IntToLongFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsLong(i);
        }
    }

    public static void parallelSetAll(long[] array, IntToLongFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(long[] array, LongBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.arrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsLong(array[i - 1], array[i]);
        }
    }

    public static void setAll(double[] array, IntToDoubleFunction generator) {
        Objects.requireNonNull(generator);
        for (int i = 0; i < array.length; i++) {
            array[i] = generator.applyAsDouble(i);
        }
    }

    public static void parallelSetAll(double[] array, IntToDoubleFunction generator) {
        setAll(array, generator);
    }

    public static void parallelPrefix(double[] array, DoubleBinaryOperator operator) {
        parallelPrefix(array, 0, array.length, operator);
    }

    public static void parallelPrefix(double[] array, int from, int to, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        Bounds.arrayRange(from, to, array.length);
        for (int i = from + 1; i < to; i++) {
            array[i] = operator.applyAsDouble(array[i - 1], array[i]);
        }
    }

    // Comparing

    public static boolean equals(boolean[] a, boolean[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(boolean[] a, int aFrom, boolean[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && a[aFrom + count] == b[bFrom + count]) {
            count++;
        }
        return count;
    }

    public static int compare(boolean[] a, boolean[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Boolean.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(byte[] a, byte[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(byte[] a, byte[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(byte[] a, int aFrom, byte[] b, int bFrom, int limit) {
        int count = Intrinsics.mismatch(a, aFrom, b, bFrom, limit);
        return count < 0 ? limit : count;
    }

    public static int compare(byte[] a, byte[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Byte.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static int compareUnsigned(byte[] a, byte[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Byte.compareUnsigned(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(short[] a, short[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(short[] a, short[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(short[] a, int aFrom, short[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && a[aFrom + count] == b[bFrom + count]) {
            count++;
        }
        return count;
    }

    public static int compare(short[] a, short[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Short.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static int compareUnsigned(short[] a, short[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Short.compareUnsigned(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(char[] a, char[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(char[] a, char[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(char[] a, int aFrom, char[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && a[aFrom + count] == b[bFrom + count]) {
            count++;
        }
        return count;
    }

    public static int compare(char[] a, char[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Character.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(int[] a, int[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(int[] a, int[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(int[] a, int aFrom, int[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && a[aFrom + count] == b[bFrom + count]) {
            count++;
        }
        return count;
    }

    public static int compare(int[] a, int[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Integer.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static int compareUnsigned(int[] a, int[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Integer.compareUnsigned(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(long[] a, long[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(long[] a, long[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(long[] a, int aFrom, long[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && a[aFrom + count] == b[bFrom + count]) {
            count++;
        }
        return count;
    }

    public static int compare(long[] a, long[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Long.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static int compareUnsigned(long[] a, long[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Long.compareUnsigned(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(float[] a, float[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(float[] a, float[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(float[] a, int aFrom, float[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && Float.compare(a[aFrom + count], b[bFrom + count]) == 0) {
            count++;
        }
        return count;
    }

    public static int compare(float[] a, float[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Float.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(double[] a, double[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(double[] a, double[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(double[] a, int aFrom, double[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && Double.compare(a[aFrom + count], b[bFrom + count]) == 0) {
            count++;
        }
        return count;
    }

    public static int compare(double[] a, double[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        int same = commonPrefix(a, aFrom, b, bFrom, limit);
        return same < limit ? Double.compare(a[aFrom + same], b[bFrom + same]) : aTo - aFrom - (bTo - bFrom);
    }

    public static boolean equals(Object[] a, Object[] b) {
        return (
            a == b || (a != null && b != null && a.length == b.length && commonPrefix(a, 0, b, 0, a.length) == a.length)
        );
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int mismatch(Object[] a, Object[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        int same = commonPrefix(a, aFrom, b, bFrom, shorter(a.length, aFrom, aTo, b.length, bFrom, bTo));
        return same == aTo - aFrom && same == bTo - bFrom ? -1 : same;
    }

    private static int commonPrefix(Object[] a, int aFrom, Object[] b, int bFrom, int limit) {
        int count = 0;
        while (count < limit && Objects.equals(a[aFrom + count], b[bFrom + count])) {
            count++;
        }
        return count;
    }

    public static <T> boolean equals(T[] a, T[] b, Comparator<? super T> order) {
        return a == b || (a != null && b != null && a.length == b.length && mismatch(a, b, order) < 0);
    }

    public static <T> boolean equals(
        T[] a,
        int aFrom,
        int aTo,
        T[] b,
        int bFrom,
        int bTo,
        Comparator<? super T> order
    ) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return mismatch(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < limit; i++) {
            if (a[aFrom + i] != b[bFrom + i] && order.compare(a[aFrom + i], b[bFrom + i]) != 0) {
                return i;
            }
        }
        return aTo - aFrom == bTo - bFrom ? -1 : limit;
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, T[] b) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Comparator.<T>nullsFirst(NaturalOrder.<T>instance()));
    }

    public static <T> int compare(T[] a, T[] b, Comparator<? super T> order) {
        return a == null || b == null ? nullsFirst(a, b) : compare(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        int limit = shorter(a.length, aFrom, aTo, b.length, bFrom, bTo);
        for (int i = 0; i < limit; i++) {
            int side = a[aFrom + i] == b[bFrom + i] ? 0 : order.compare(a[aFrom + i], b[bFrom + i]);
            if (side != 0) {
                return side;
            }
        }
        return aTo - aFrom - (bTo - bFrom);
    }

    private static int nullsFirst(Object a, Object b) {
        return Boolean.compare(a != null, b != null);
    }

    /** Checks both ranges, and gives the length of the shorter. */
    private static int shorter(int aLength, int aFrom, int aTo, int bLength, int bFrom, int bTo) {
        Bounds.arrayRange(aFrom, aTo, aLength);
        Bounds.arrayRange(bFrom, bTo, bLength);
        return Math.min(aTo - aFrom, bTo - bFrom);
    }

    // Hashing and printing

    public static int hashCode(boolean[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (boolean element : array) {
            hash = 31 * hash + Boolean.hashCode(element);
        }
        return hash;
    }

    public static String toString(boolean[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(byte[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (byte element : array) {
            hash = 31 * hash + Byte.hashCode(element);
        }
        return hash;
    }

    public static String toString(byte[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(short[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (short element : array) {
            hash = 31 * hash + Short.hashCode(element);
        }
        return hash;
    }

    public static String toString(short[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(char[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (char element : array) {
            hash = 31 * hash + Character.hashCode(element);
        }
        return hash;
    }

    public static String toString(char[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(int[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (int element : array) {
            hash = 31 * hash + Integer.hashCode(element);
        }
        return hash;
    }

    public static String toString(int[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(long[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (long element : array) {
            hash = 31 * hash + Long.hashCode(element);
        }
        return hash;
    }

    public static String toString(long[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(float[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (float element : array) {
            hash = 31 * hash + Float.hashCode(element);
        }
        return hash;
    }

    public static String toString(float[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(double[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (double element : array) {
            hash = 31 * hash + Double.hashCode(element);
        }
        return hash;
    }

    public static String toString(double[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static int hashCode(Object[] array) {
        if (array == null) {
            return 0;
        }
        int hash = 1;
        for (Object element : array) {
            hash = 31 * hash + Objects.hashCode(element);
        }
        return hash;
    }

    public static String toString(Object[] array) {
        if (array == null) {
            return "null";
        }
        StringBuilder text = new StringBuilder().append('[');
        for (int i = 0; i < array.length; i++) {
            text.append(i == 0 ? "" : ", ").append(array[i]);
        }
        return text.append(']').toString();
    }

    public static boolean deepEquals(Object[] a, Object[] b) {
        return NestedArrays.equal(a, b);
    }

    public static int deepHashCode(Object[] array) {
        return NestedArrays.hash(array);
    }

    public static String deepToString(Object[] array) {
        StringBuilder text = new StringBuilder();
        NestedArrays.describe(array, null, text);
        return text.toString();
    }

    // Streams

    public static <T> Spliterator<T> spliterator(T[] array) {
        return spliterator(array, 0, array.length);
    }

    public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static <T> Stream<T> stream(T[] array) {
        return stream(array, 0, array.length);
    }

    public static <T> Stream<T> stream(T[] array, int from, int to) {
        return Generated.newStream(spliterator(array, from, to));
    }

    public static Spliterator.OfInt spliterator(int[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static IntStream stream(int[] array) {
        return stream(array, 0, array.length);
    }

    public static IntStream stream(int[] array, int from, int to) {
        return Generated.newIntStream(spliterator(array, from, to));
    }

    public static Spliterator.OfLong spliterator(long[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static LongStream stream(long[] array) {
        return stream(array, 0, array.length);
    }

    public static LongStream stream(long[] array, int from, int to) {
        return Generated.newLongStream(spliterator(array, from, to));
    }

    public static Spliterator.OfDouble spliterator(double[] array) {
        return spliterator(array, 0, array.length);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to) {
        return Spliterators.spliterator(array, from, to, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    public static DoubleStream stream(double[] array) {
        return stream(array, 0, array.length);
    }

    public static DoubleStream stream(double[] array, int from, int to) {
        return Generated.newDoubleStream(spliterator(array, from, to));
    }
}
