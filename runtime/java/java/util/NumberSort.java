package java.util;

/**
 * Sorts arrays of numbers. There is one algorithm, for int and for long: other types are sorted as keys of those
 * types that have the same order.
 */
final class NumberSort {
    private static final int SHORT = 24;

    private NumberSort() {}

    static void sort(byte[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = array[from + i];
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = (byte) keys[i];
        }
    }

    static void sort(short[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = array[from + i];
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = (short) keys[i];
        }
    }

    static void sort(char[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = array[from + i];
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = (char) keys[i];
        }
    }

    static void sort(float[] array, int from, int to) {
        int[] keys = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = flipNegative(Float.floatToIntBits(array[from + i]));
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = Float.intBitsToFloat(flipNegative(keys[i]));
        }
    }

    static void sort(double[] array, int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = flipNegative(Double.doubleToLongBits(array[from + i]));
        }
        sort(keys, 0, keys.length);
        for (int i = 0; i < keys.length; i++) {
            array[from + i] = Double.longBitsToDouble(flipNegative(keys[i]));
        }
    }

    /** Turns sign and magnitude into two's complement order, and back. */
    private static int flipNegative(int bits) {
        return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
    }

    static void sort(int[] array, int from, int to) {
        quickSort(array, from, to, 2 * (32 - Integer.numberOfLeadingZeros(to - from)));
    }

    /** Turns to heapsort after {@code depth} partitions, so that no input takes quadratic time. */
    private static void quickSort(int[] array, int from, int to, int depth) {
        while (to - from > SHORT) {
            if (depth-- == 0) {
                heapSort(array, from, to - from);
                return;
            }
            int quarter = (to - from) >> 2;
            int first = array[from + quarter];
            int second = array[from + 2 * quarter];
            int third = array[from + 3 * quarter];
            int pivot = Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
            int low = from;
            int high = to - 1;
            while (low <= high) {
                while (array[low] < pivot) {
                    low++;
                }
                while (array[high] > pivot) {
                    high--;
                }
                if (low <= high) {
                    int held = array[low];
                    array[low++] = array[high];
                    array[high--] = held;
                }
            }
            quickSort(array, from, high + 1, depth);
            from = low;
        }
        for (int next = from + 1; next < to; next++) {
            int value = array[next];
            int hole = next;
            for (; hole > from && array[hole - 1] > value; hole--) {
                array[hole] = array[hole - 1];
            }
            array[hole] = value;
        }
    }

    private static void heapSort(int[] array, int base, int count) {
        for (int root = count / 2 - 1; root >= 0; root--) {
            sink(array, base, root, count, array[base + root]);
        }
        for (int last = count - 1; last > 0; last--) {
            int value = array[base + last];
            array[base + last] = array[base];
            sink(array, base, 0, last, value);
        }
    }

    private static void sink(int[] array, int base, int hole, int count, int value) {
        while (hole < count / 2) {
            int child = 2 * hole + 1;
            if (child + 1 < count && array[base + child + 1] > array[base + child]) {
                child++;
            }
            if (array[base + child] <= value) {
                break;
            }
            array[base + hole] = array[base + child];
            hole = child;
        }
        array[base + hole] = value;
    }

    /** Turns sign and magnitude into two's complement order, and back. */
    private static long flipNegative(long bits) {
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }

    static void sort(long[] array, int from, int to) {
        quickSort(array, from, to, 2 * (32 - Integer.numberOfLeadingZeros(to - from)));
    }

    /** Turns to heapsort after {@code depth} partitions, so that no input takes quadratic time. */
    private static void quickSort(long[] array, int from, int to, int depth) {
        while (to - from > SHORT) {
            if (depth-- == 0) {
                heapSort(array, from, to - from);
                return;
            }
            int quarter = (to - from) >> 2;
            long first = array[from + quarter];
            long second = array[from + 2 * quarter];
            long third = array[from + 3 * quarter];
            long pivot = Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
            int low = from;
            int high = to - 1;
            while (low <= high) {
                while (array[low] < pivot) {
                    low++;
                }
                while (array[high] > pivot) {
                    high--;
                }
                if (low <= high) {
                    long held = array[low];
                    array[low++] = array[high];
                    array[high--] = held;
                }
            }
            quickSort(array, from, high + 1, depth);
            from = low;
        }
        for (int next = from + 1; next < to; next++) {
            long value = array[next];
            int hole = next;
            for (; hole > from && array[hole - 1] > value; hole--) {
                array[hole] = array[hole - 1];
            }
            array[hole] = value;
        }
    }

    private static void heapSort(long[] array, int base, int count) {
        for (int root = count / 2 - 1; root >= 0; root--) {
            sink(array, base, root, count, array[base + root]);
        }
        for (int last = count - 1; last > 0; last--) {
            long value = array[base + last];
            array[base + last] = array[base];
            sink(array, base, 0, last, value);
        }
    }

    private static void sink(long[] array, int base, int hole, int count, long value) {
        while (hole < count / 2) {
            int child = 2 * hole + 1;
            if (child + 1 < count && array[base + child + 1] > array[base + child]) {
                child++;
            }
            if (array[base + child] <= value) {
                break;
            }
            array[base + hole] = array[base + child];
            hole = child;
        }
        array[base + hole] = value;
    }
}
