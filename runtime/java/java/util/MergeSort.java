package java.util;

import skipflow.runtime.Intrinsics;

/** The stable sort of objects: merges of short stretches that are sorted by binary insertion. */
final class MergeSort {
    private static final int SHORT = 32;

    private MergeSort() {}

    /** A null order means the natural one. */
    static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        int count = to - from;
        if (count > 1) {
            sort(array, from, to, order, count < SHORT ? null : new Object[count / 2]);
        }
    }

    private static <T> void sort(Object[] array, int from, int to, Comparator<? super T> order, Object[] spare) {
        if (to - from < SHORT) {
            insert(array, from, leadingRun(array, from, to, order), to, order);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(array, from, middle, order, spare);
        sort(array, middle, to, order, spare);
        if (NaturalOrder.compare(order, array[middle], array[middle - 1]) >= 0) {
            return;
        }
        int leftCount = middle - from;
        Intrinsics.copyElements(array, from, spare, 0, leftCount);
        int left = 0;
        int right = middle;
        int out = from;
        while (left < leftCount && right < to) {
            array[out++] = NaturalOrder.compare(order, array[right], spare[left]) < 0 ? array[right++] : spare[left++];
        }
        Intrinsics.copyElements(spare, left, array, out, leftCount - left);
    }

    /** The end of the stretch at {@code from} that is in order, or in strictly opposite order and then turned round. */
    private static <T> int leadingRun(Object[] array, int from, int to, Comparator<? super T> order) {
        boolean falling = NaturalOrder.compare(order, array[from + 1], array[from]) < 0;
        int end = from + 2;
        while (end < to && NaturalOrder.compare(order, array[end], array[end - 1]) < 0 == falling) {
            end++;
        }
        for (int low = from, high = end - 1; falling && low < high; low++, high--) {
            Object held = array[low];
            array[low] = array[high];
            array[high] = held;
        }
        return end;
    }

    private static <T> void insert(Object[] array, int from, int sortedEnd, int to, Comparator<? super T> order) {
        for (int next = sortedEnd; next < to; next++) {
            Object element = array[next];
            int low = from;
            int high = next;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (NaturalOrder.compare(order, element, array[middle]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            Intrinsics.copyElements(array, low, array, low + 1, next - low);
            array[low] = element;
        }
    }
}
