package skipflow.runtime;

/**
 * Allocation in a program with threads. Each bumps through a run of its own, and takes the {@link RuntimeLock} only to
 * get the next run from {@link Heap}.
 *
 * <p>A collection can stop a thread in the middle of an allocation. It leaves the rest of that thread's run alone, so
 * an object is safe as long as its header and length are written before the cursor moves past it.
 */
final class SharedHeap {
    /** A thread's runs double from this size, so that many idle threads hold little memory. */
    private static final long FIRST_RUN = 256;

    /** Larger than a lone thread's, so that threads seldom meet at the lock. */
    private static final long LARGEST_RUN = 128 << 10;

    private SharedHeap() {}

    /** The head is the object's first eight bytes. */
    static long allocate(long head, long size) {
        long context = Processor.context();
        long object = Machine.loadLong(context + Contexts.CURSOR);
        if (object + size > Machine.loadLong(context + Contexts.LIMIT)) {
            return refill(head, size);
        }
        Machine.storeLong(object, head);
        Machine.storeLong(context + Contexts.CURSOR, object + size);
        return object;
    }

    private static long refill(long head, long size) {
        long context = Processor.context();
        Processor.reserveStack();
        RuntimeLock.lock();
        Heap.cursor = Machine.loadLong(context + Contexts.CURSOR);
        Heap.limit = Machine.loadLong(context + Contexts.LIMIT);
        Machine.storeLong(context + Contexts.LIMIT, 0);
        long object = Heap.refill(size);
        long cursor = Heap.cursor;
        long limit = Heap.limit;
        Machine.storeLong(context + Contexts.CURSOR, cursor);
        Machine.storeLong(context + Contexts.LIMIT, limit);
        if (object != 0) {
            Machine.storeLong(object, head);
        }
        RuntimeLock.unlock();
        // A collection that comes meanwhile reads a run only up to the zero at its cursor.
        if (cursor == object + size) {
            Machine.clear(cursor, limit - cursor);
        }
        if (object == 0) {
            Checks.outOfMemory();
        }
        return object;
    }

    static long nextRunSize() {
        long place = Processor.context() + Contexts.RUN_SIZE;
        long size = 2 * Machine.loadLong(place) + FIRST_RUN;
        size = size < LARGEST_RUN ? size : LARGEST_RUN;
        Machine.storeLong(place, size);
        return size;
    }

    static void collect() {
        Processor.reserveStack();
        RuntimeLock.lock();
        Heap.collect();
        RuntimeLock.unlock();
    }

    /** Marks the unused rest of each thread's run as handed out, after a collection. */
    static void keepRuns() {
        for (long context = Contexts.first; context != 0; context = Machine.loadLong(context + Contexts.NEXT)) {
            long cursor = Machine.loadLong(context + Contexts.CURSOR);
            long limit = Machine.loadLong(context + Contexts.LIMIT);
            if (cursor < limit) {
                Granules.use(cursor, limit);
                if (Generated.hasGenerations()) {
                    Generations.logRun(cursor, limit);
                }
            }
        }
    }
}
