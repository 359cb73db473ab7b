package skipflow.runtime;

/**
 * The searching intrinsics, on raw addresses. They skip whole blocks with vector instructions, and then go on eight
 * bytes at a time. They read up to seven bytes past an array, for which the image and the heap both leave room.
 */
final class Searches {
    private static final int BLOCK = 32;
    private static final long ONES = 0x0101_0101_0101_0101L;

    private Searches() {}

    static int mismatch(long left, int leftFrom, long right, int rightFrom, int count) {
        left += leftFrom;
        right += rightFrom;
        long at = 0;
        while (at + BLOCK <= count
                && !Processor.blocksDiffer(left + at + Layouts.ELEMENTS, right + at + Layouts.ELEMENTS)) {
            at += BLOCK;
        }
        for (; at < count; at += 8) {
            long difference =
                    Machine.loadLong(left + at + Layouts.ELEMENTS) ^ Machine.loadLong(right + at + Layouts.ELEMENTS);
            if (difference != 0) {
                at += Intrinsics.trailingZeros(difference) >> 3;
                return at < count ? (int) at : -1;
            }
        }
        return -1;
    }

    static int indexOfByte(long bytes, int from, int to, int value) {
        long pattern = (value & 0xFF) * ONES;
        long at = from;
        while (at + BLOCK <= to && !Processor.blockHolds(bytes + at + Layouts.ELEMENTS, value)) {
            at += BLOCK;
        }
        for (; at < to; at += 8) {
            long difference = Machine.loadLong(bytes + at + Layouts.ELEMENTS) ^ pattern;
            // Only a zero byte borrows, so the lowest byte whose sign this turns on is the first match.
            long matches = (difference - ONES) & ~difference & ONES << 7;
            if (matches != 0) {
                at += Intrinsics.trailingZeros(matches) >> 3;
                return at < to ? (int) at : -1;
            }
        }
        return -1;
    }
}
