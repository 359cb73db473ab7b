package skipflow.runtime;

/** Allocates by bumping a pointer through zeroed runs of free memory. Objects never move. */
final class Heap {
    /** The most that is zeroed ahead of need: little enough to be in the cache still when it is used. */
    private static final long RUN = 16 << 10;

    /** A collection is due after this many bytes, and twice those that survived the last. */
    private static final long SMALLEST_BUDGET = 4 << 20;

    /** Up to this many survivors count six times instead: marking them again is dearer than the memory. */
    private static final long CHEAP_SURVIVORS = 16 << 20;

    /** More stack than the allocator and the collector ever need. */
    private static final long HEADROOM = 2048;

    /** Under {@code -O speed} the compiler bumps this itself, and finds both fields by their names. */
    static long cursor;
    static long limit;

    /** The most bytes that the heap may hold. */
    static long capacity;

    /** How much of the heap has ever been handed out. The rest is still zero. */
    static long extent;

    /** The bytes that survived the last collection, and those handed out since. */
    static long survived;

    static long allocated;

    static int collections;

    private Heap() {}

    static long allocate(long type) {
        long size = Machine.loadWord(Machine.layoutOf(type));
        if (Generated.hasThreads()) {
            return SharedHeap.allocate(type, size);
        }
        long object = cursor;
        if (!Machine.isBounded() && object + size > limit) {
            return allocateBytes(type, size);
        }
        Machine.storeWord(object, type);
        cursor = object + size;
        return object;
    }

    static long allocateArray(long type, int length) {
        long bytes = (long) length << Machine.loadWord(Machine.layoutOf(type));
        long size = bytes + (Layouts.ELEMENTS + 7) & -8;
        if (Generated.hasThreads()) {
            return SharedHeap.allocate(type | (long) length << 32, size);
        }
        long array = allocateBytes(type, size);
        Machine.storeWord(array + Layouts.LENGTH, length);
        return array;
    }

    static long allocateBytes(long type, long size) {
        long object = cursor;
        if (!Machine.isBounded() && object + size > limit) {
            object = refill(size);
        } else {
            cursor = object + size;
        }
        Machine.storeWord(object, type);
        return object;
    }

    /** With threads it gives zero if the heap is full, since its caller must release a lock before it throws. */
    static long refill(long size) {
        // If the stack is to run out, let it do so now, while the heap is in order.
        Machine.storeByte(Machine.stackPointer() - HEADROOM, 0);
        long end = Memory.HEAP + capacity;
        long budget = Generated.hasGenerations() ? Generations.budget() : budgetAfter(survived);
        if (Machine.stressInterval() != 0 && budget != 0) {
            budget = Machine.stressInterval();
        }
        long object = allocated < budget ? claim(size, end) : 0;
        if (Generated.hasGenerations() && allocated >= budget && object == 0 && Generations.isMinor) {
            collectPlanned();
            object = claim(size, end);
        }
        if (object == 0) {
            object = collectAndClaim(size, end);
        }
        if (Features.hasWeakReferences() && object == 0) {
            WeakReferences.clearsSoftOnes = true;
            object = collectAndClaim(size, end);
            WeakReferences.clearsSoftOnes = false;
        }
        if (object == 0) {
            cursor = claim(RUN, end + Memory.HEAP_RESERVE);
            if (cursor == 0) {
                Launcher.abort();
            }
            limit = cursor + RUN;
            if (!Generated.hasThreads()) {
                Checks.outOfMemory();
            }
        }
        return object;
    }

    static long budgetAfter(long survivors) {
        // Stopping the threads that run takes time, so it is done less often.
        long smallest = Generated.hasThreads() ? SMALLEST_BUDGET * (1 + 3 * World.lastRunning()) : SMALLEST_BUDGET;
        return smallest + 2 * survivors + 4 * (survivors < CHEAP_SURVIVORS ? survivors : CHEAP_SURVIVORS);
    }

    private static long collectAndClaim(long size, long end) {
        collect();
        // A heap that is all but full would go on for hours, collecting after every few objects.
        return survived < capacity - (capacity >> 5) ? claim(size, end) : 0;
    }

    /** Takes the next free run that can hold {@code size} bytes, and keeps what is left over to bump through. */
    private static long claim(long size, long end) {
        // Sizes search on their own, so that a large request does not pass over the gaps that small ones can fill.
        long position = Memory.SEARCH_POSITIONS + (Intrinsics.leadingZeros(size) & -4);
        long run = Generated.hasThreads() ? SharedHeap.nextRunSize() : RUN;
        long wanted = size > run || Machine.stressInterval() != 0 ? size : run;
        long from;
        long to = Memory.HEAP + Machine.loadWord(position);
        do {
            from = Granules.find(Granules.FREE, to, end);
            if (from + size > end) {
                return 0;
            }
            to = Granules.find(Granules.USED, from, from + wanted < end ? from + wanted : end);
        } while (to - from < size);
        Machine.storeWord(position, to - Memory.HEAP);

        Granules.use(from, to);
        if (Generated.hasGenerations()) {
            Generations.logRun(from, to);
        }
        allocated += to - from;
        long untouched = Memory.HEAP + extent;
        if (to > untouched) {
            extent = to - Memory.HEAP;
        } else {
            untouched = to;
        }
        if (Generated.hasThreads() && from + size + 8 < untouched) {
            // The thread clears the rest of its run once it has given up the lock.
            untouched = from + size + 8;
        }
        if (from < untouched) {
            Machine.clear(from, untouched - from);
        }
        if (from + size < to) {
            cursor = from + size;
            limit = to;
        }
        return from;
    }

    /** A full collection. */
    static void collect() {
        if (Generated.hasGenerations()) {
            Generations.isMinor = false;
        }
        collectPlanned();
    }

    private static void collectPlanned() {
        Machine.storeByte(Machine.stackPointer() - HEADROOM / 2, 0);
        cursor = 0;
        limit = 0;
        if (Generated.hasThreads()) {
            World.stop();
        }
        survived = Generated.hasGenerations() ? Generations.conclude(Collector.mark()) : Collector.mark();
        allocated = 0;
        collections++;
        if (Generated.hasThreads()) {
            World.resume();
        }
    }

    /** For a signal handler that will not return, and may have interrupted the allocator: it allocates elsewhere. */
    static void abandon() {
        cursor = Memory.LAST_RESORT;
        limit = Memory.SEARCH_POSITIONS;
    }
}
