package skipflow.runtime;

/**
 * Two bits for every 8 bytes of the heap, in alternating 64-bit words.
 *
 * <p><em>Used</em> covers the survivors of the last collection and the runs handed out since. <em>Start</em> is set
 * where each of those begins, so that the objects in between can be found by their sizes.
 */
final class Granules {
    static final long USED = 0;
    static final long FREE = -1;

    /** The heap bytes that one pair of words describes, less one. */
    static final long WORD_SPAN = 511;

    /** The words for an address are at these plus {@code address >>> 9 << 4}. */
    static final long USED_BITS = Memory.BITMAPS - (Memory.HEAP >>> 5);

    static final long START_BITS = USED_BITS + 8;

    private Granules() {}

    /** Forgets everything about the first {@code extent} bytes of the heap, and where the searches had got to. */
    static void reset(long extent) {
        Machine.clear(Memory.SEARCH_POSITIONS, (extent >>> 9 << 4) + (Memory.BITMAPS - Memory.SEARCH_POSITIONS + 16));
    }

    static void restartSearches() {
        Machine.clear(Memory.SEARCH_POSITIONS, Memory.BITMAPS - Memory.SEARCH_POSITIONS);
    }

    static boolean isUsed(long address) {
        return (Machine.loadLong(USED_BITS + (address >>> 9 << 4)) >>> (address >>> 3) & 1) != 0;
    }

    static void addStart(long address) {
        long word = START_BITS + (address >>> 9 << 4);
        Machine.storeLong(word, Machine.loadLong(word) | 1L << (address >>> 3));
    }

    /** The nearest known start at or below a used address. */
    static long startBelow(long address) {
        while (true) {
            long bits = Machine.loadLong(START_BITS + (address >>> 9 << 4)) << ~(address >>> 3);
            if (bits != 0) {
                return (address & -8) - 8 * Intrinsics.leadingZeros(bits);
            }
            address = (address & ~WORD_SPAN) - 1;
        }
    }

    /** Sets the bits of a run that is handed out, or of a survivor. */
    static void use(long from, long to) {
        addStart(from);
        long word = USED_BITS + (from >>> 9 << 4);
        long bits = -1L << (from >>> 3);
        for (long last = USED_BITS + (to >>> 9 << 4); word < last; word += 16) {
            Machine.storeLong(word, Machine.loadLong(word) | bits);
            bits = -1;
        }
        Machine.storeLong(word, Machine.loadLong(word) | bits & (1L << (to >>> 3)) - 1);
    }

    /** Clears both bits throughout a run. */
    static void free(long from, long to) {
        long word = USED_BITS + (from >>> 9 << 4);
        long kept = (1L << (from >>> 3)) - 1;
        for (long last = USED_BITS + (to >>> 9 << 4); word <= last; word += 16) {
            kept |= word == last ? -1L << (to >>> 3) : 0;
            Machine.storeLong(word, Machine.loadLong(word) & kept);
            Machine.storeLong(word + 8, Machine.loadLong(word + 8) & kept);
            kept = 0;
        }
    }

    /** The first address from {@code from} on that is {@link #USED}, or {@link #FREE}; at most {@code to}. */
    static long find(long state, long from, long to) {
        while (from < to) {
            long bits = (Machine.loadLong(USED_BITS + (from >>> 9 << 4)) ^ state) >>> (from >>> 3);
            if (bits != 0) {
                from += 8 * Intrinsics.trailingZeros(bits);
                break;
            }
            from = (from | WORD_SPAN) + 1;
        }
        return from < to ? from : to;
    }
}
