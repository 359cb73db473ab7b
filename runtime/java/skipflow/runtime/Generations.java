package skipflow.runtime;

/**
 * What the generational collector adds to the small one. An object is <em>old</em> once it has survived a collection,
 * and it simply stays marked. A <em>minor</em> collection takes back the runs that were handed out since the last one,
 * and marks the young objects in them that the roots or the dirty {@link Cards} lead to. A <em>full</em> one forgets all
 * marks first, and afterwards gives spare memory back to the system.
 */
final class Generations {
    /** The least that is allocated between two collections. */
    private static final long SMALLEST_NURSERY = 4 << 20;

    /** Old objects may die unnoticed, so a full collection comes after this many times their size is allocated. */
    private static final int LONGEST_WAIT = 64;

    /** In a stress build, one collection in so many is full. */
    private static final int STRESS_PERIOD = 8;

    private static final int DONT_NEED = 4;

    /** Whether the collection under way, or else the next, is minor. */
    static boolean isMinor;

    /** The bytes in use of the log, which holds the two ends of each run. */
    static long logged;

    /** How much to allocate before the next collection, or zero before the first. */
    private static long allowance;

    /** The allowance that suits how long this program's objects live. */
    private static long nursery;

    /** The size of the old objects after the last collection, and after the last full one. */
    private static long old;

    private static long live;

    private static long allocatedSinceFull;

    private Generations() {}

    static long budget() {
        // The other half of the log is for the runs that threads keep through a collection.
        return logged >= Memory.RUN_LOG_SIZE / 2 ? 0 : allowance == 0 ? SMALLEST_NURSERY : allowance;
    }

    static void logRun(long from, long to) {
        Machine.storeLong(Memory.RUN_LOG + logged, to << 32 | from);
        logged += 8;
    }

    /**
     * Takes the marks off whatever this collection may free, and pushes what the other objects keep alive. The mark
     * stack holds the objects of the threads' stacks up to {@code held}. Returns its new top.
     */
    static long prepare(long bottom, long held, long top) {
        if (isMinor) {
            Granules.restartSearches();
            for (long entry = Memory.RUN_LOG; entry < Memory.RUN_LOG + logged; entry += 8) {
                Granules.free(Machine.loadWord(entry), Machine.loadWord(entry + 4));
            }
            top = Cards.pushDirty(top);
        } else {
            Granules.reset(Heap.extent);
            Cards.cleanAll();
            old = 0;
        }
        logged = 0;
        Cards.dirtyHeld(bottom, held);
        return top;
    }

    /** Plans the next collection, after one that has marked so many bytes. Returns the size of the old objects. */
    static long conclude(long marked) {
        long growth = isMinor ? marked : marked - Heap.survived;
        old += marked;
        allocatedSinceFull += Heap.allocated;
        if (!isMinor) {
            live = old;
            allocatedSinceFull = 0;
        }

        // The more survives, the longer objects are given to die. The heap never outgrows the small collector's.
        long slack = Heap.budgetAfter(live);
        long room = live + slack - old;
        if (growth > Heap.allocated >> 1) {
            nursery = slack;
        } else if (growth > Heap.allocated >> 5) {
            nursery = 2 * nursery < slack ? 2 * nursery : slack;
        } else if (growth < Heap.allocated >> 8) {
            nursery -= nursery >> 3;
        }
        // Each minor collection reads all of the card table, and the allocator then searches all of the bitmap.
        long least = SMALLEST_NURSERY + (old >> 4);
        nursery = nursery > least ? nursery : least;
        allowance = nursery < room ? nursery : room > least ? room : least;

        if (!isMinor) {
            returnMemory(slack + Heap.allocated);
        }
        // A minor collection is wasted if so much will survive it that a full one must follow.
        long expected = growth > 0 ? (growth >> 10) * allowance / ((Heap.allocated >> 10) + 1) : 0;
        isMinor = Machine.stressInterval() != 0
                ? Heap.collections % STRESS_PERIOD != 0
                : room - expected > slack >> 1 && allocatedSinceFull + allowance < LONGEST_WAIT * old;
        return old;
    }

    /** Keeps so much free memory at the start of the heap, and gives back the whole huge pages of the rest. */
    private static void returnMemory(long kept) {
        long end = Memory.HEAP + Heap.extent;
        long to = Memory.HEAP;
        for (long from; (from = Granules.find(Granules.FREE, to, end)) < end; kept -= to - from) {
            to = Granules.find(Granules.USED, from, end);
            long first = from + (kept > 0 ? kept : 0) + Memory.HUGE_PAGE - 1 & -Memory.HUGE_PAGE;
            if (to == end && first < end) {
                // The mark stack was as large as this heap needed. Memory beyond the extent must read as zero.
                discard(Collector.markStack() + Memory.HUGE_PAGE & -Memory.HUGE_PAGE, Heap.extent - Memory.HUGE_PAGE);
                Machine.clear(end & -Memory.LARGEST_PAGE, end & Memory.LARGEST_PAGE - 1);
                if (discard(first, end - first)) {
                    Heap.extent = first - Memory.HEAP;
                }
            } else if (first < to) {
                discard(first, to - first & -Memory.HUGE_PAGE);
            }
        }
    }

    /** The whole pages among these bytes become zero, and take no memory until they are touched. */
    private static boolean discard(long from, long count) {
        // madvise
        return Machine.systemCall(28, 233, from, count & -Memory.LARGEST_PAGE, DONT_NEED, 0) == 0;
    }
}
