package skipflow.runtime;

/**
 * What the generational collector adds to the small one. An object is <em>old</em> once it has survived a collection,
 * and it simply stays marked. A <em>minor</em> collection takes back the runs that were handed out since the last one,
 * and marks the young objects in them that the roots or the dirty {@link Cards} lead to. A <em>full</em> one forgets
 * all marks first, and afterwards gives spare memory back to the system.
 */
final class Generations {
    private static final long SMALLEST_ALLOWANCE = 1 << 20;

    /** Dirty cards of this size are quickly read, however few the old objects are. */
    private static final long FEW_DIRTY = 1 << 20;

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

    /** The size of the old objects' dirty cards, if the collection was to be minor. */
    private static long dirty;

    private Generations() {}

    static long budget() {
        return logged >= Heap.capacity >> 2 ? 0 : allowance == 0 ? Heap.budgetAfter(0) : allowance;
    }

    /** A collection is due when the first part is full. The rest is for the runs that threads keep through it. */
    static long logSize(long capacity) {
        return (capacity >> 2) + (4 << 20);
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
        dirty = 0;
        if (isMinor) {
            Granules.restartSearches();
            for (long entry = Memory.RUN_LOG; entry < Memory.RUN_LOG + logged; entry += 8) {
                Granules.free(Machine.loadWord(entry), Machine.loadWord(entry + 4));
            }
            // If most old objects must be read anyway, it is better to find out which of them are dead.
            dirty = Cards.dirtySize();
            isMinor = dirty < (old >> 1) + FEW_DIRTY;
        }
        if (isMinor) {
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
        live = isMinor ? live : old;
        allocatedSinceFull = isMinor ? allocatedSinceFull + Heap.allocated : 0;
        long slack = Heap.budgetAfter(live);
        if (!isMinor) {
            returnMemory(slack + Heap.allocated);
        }
        resizeNursery(growth + dirty, slack);
        // The heap never outgrows what the small collector would allow.
        long room = live + slack - old;
        allowance = nursery < room ? nursery : room > SMALLEST_ALLOWANCE ? room : SMALLEST_ALLOWANCE;

        // A minor collection is wasted if so much will survive it that a full one must follow.
        long expected = growth > 0 ? (growth >> 10) * allowance / ((Heap.allocated >> 10) + 1) : 0;
        isMinor = Machine.stressInterval() != 0
                ? Heap.collections % STRESS_PERIOD != 0
                : room - expected > slack >> 1 && allocatedSinceFull + allowance < LONGEST_WAIT * old;
        return old;
    }

    /** The more bytes a minor collection has to read for those allocated, the longer objects are given to die. */
    private static void resizeNursery(long work, long most) {
        if (work > Heap.allocated >> 1) {
            nursery = most;
        } else if (work > Heap.allocated >> 5) {
            nursery = 2 * nursery < most ? 2 * nursery : most;
        } else if (work < Heap.allocated >> 8) {
            nursery -= nursery >> 2;
        }
        // Each minor collection reads all of the card table, and the allocator then searches all of the bitmap.
        long least = Heap.budgetAfter(0) + (old >> 4);
        nursery = nursery > least ? nursery : least;
    }

    /** Keeps so much free memory at the start of the heap, and gives back the whole huge pages of the rest. */
    private static void returnMemory(long kept) {
        long end = Memory.HEAP + Heap.extent;
        long to = Memory.HEAP;
        for (long from; (from = Granules.find(Granules.FREE, to, end)) < end; kept -= to - from) {
            to = Granules.find(Granules.USED, from, end);
            long first = from + (kept > 0 ? kept : 0) + Memory.HUGE_PAGE - 1 & -Memory.HUGE_PAGE;
            if (to == end && first < end) {
                // The mark stack and the log were as large as this heap needed.
                discard(Memory.RUN_LOG + Memory.HUGE_PAGE, Heap.capacity >> 2);
                discard(Collector.markStack() + Memory.HUGE_PAGE & -Memory.HUGE_PAGE, Heap.extent - Memory.HUGE_PAGE);
                // Memory beyond the extent must read as zero.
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
