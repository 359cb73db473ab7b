package skipflow.runtime;

/**
 * Finds the live objects: conservatively from the stack and the registers, precisely from there on. Whatever it does
 * not mark as used is free, so there is nothing to sweep.
 */
final class Collector {
    private static final long POISON = 0xDEAD_DEAD_DEAD_DEADL;

    private Collector() {}

    /** Returns the size of the survivors. */
    static long mark() {
        Machine.saveRegisters(Memory.REGISTERS);
        long from = Machine.stackPointer();
        long to = Memory.FAULT_STACK_BOTTOM;
        if (from > to) {
            // The fault handler is allocating, so the ordinary stack is full.
            from = Memory.STACK_BOTTOM;
            to = Memory.FAULT_STACK_TOP;
        }
        long bottom = Memory.HEAP + Memory.HEAP_RESERVE + Machine.heapLimit();
        long top = pushRoots(from, to, bottom);
        top = pushRoots(Machine.rootsStart(), Machine.rootsEnd(), top);
        Granules.reset(Heap.extent);
        long survived = trace(bottom, top);

        if (Machine.stressInterval() != 0) {
            long end = Memory.HEAP + Heap.extent;
            for (long free = Memory.HEAP; (free = Granules.find(Granules.FREE, free, end)) < end; ) {
                for (long used = Granules.find(Granules.USED, free, end); free < used; free += 8) {
                    Machine.storeLong(free, POISON);
                }
            }
        }
        return survived;
    }

    /** Pushes each object that a word of the range points at or into. Returns the new top of the mark stack. */
    private static long pushRoots(long from, long to, long top) {
        for (; from < to; from += 4) {
            long address = Machine.loadWord(from);
            if (address < Memory.HEAP
                    || address >= Memory.HEAP + Heap.extent
                    || Granules.find(Granules.USED, address, address + 1) != address) {
                continue;
            }
            // The unused end of a run is zero. Noting each start on the way means that no run is walked twice.
            long object = Granules.startBelow(address);
            while (Machine.loadWord(object) != 0) {
                long next = object + Layouts.sizeOf(object);
                if (address < next) {
                    Machine.storeWord(top, object);
                    top += 4;
                    break;
                }
                Granules.addStart(next);
                object = next;
            }
        }
        return top;
    }

    private static long trace(long bottom, long top) {
        long survived = 0;
        while (top > bottom) {
            top -= 4;
            long object = Machine.loadWord(top);
            if (!Granules.addStart(object)) {
                continue;
            }
            long size = Layouts.sizeOf(object);
            survived += size;
            Granules.use(object, object + size);
            long run = Machine.layoutOf(Machine.loadWord(object)) + 4;
            for (long offset; (offset = Machine.loadWord(run)) != 0; run += 8) {
                long end = Machine.loadWord(run + 4);
                for (end = end < size ? end : size; offset < end; offset += 4) {
                    long child = Machine.loadWord(object + offset);
                    // Null and the objects of the image lie below the heap.
                    if (child >= Memory.HEAP) {
                        Machine.storeWord(top, child);
                        top += 4;
                    }
                }
            }
        }
        return survived;
    }
}
