package skipflow.runtime;

/**
 * Finds the live objects: conservatively from the stack and the registers, precisely from there on. Whatever it does
 * not mark as used is free, so there is nothing to sweep.
 */
final class Collector {
    private static final long POISON = 0xDEAD_DEAD_DEAD_DEADL;

    /** Other {@link Markers} pay for their start once this many bytes have been marked without them. */
    private static final long WORTH_SHARING = 1 << 20;

    private Collector() {}

    static long markStack() {
        return Memory.HEAP + Memory.HEAP_RESERVE + Heap.capacity;
    }

    /** Returns the size of what it has marked. */
    static long mark() {
        long bottom = markStack();
        long top = bottom;
        if (Generated.hasThreads()) {
            long own = Processor.context();
            Machine.saveRegisters(own + Contexts.REGISTERS);
            Machine.storeLong(own + Contexts.STACK_POINTER, Machine.stackPointer());
            Machine.storeLong(own + Contexts.SIGNAL_STACK_POINTER, own);
            for (long context = Contexts.first; context != 0; context = Machine.loadLong(context + Contexts.NEXT)) {
                top = pushRootsOfThread(context, top);
            }
        } else {
            Machine.saveRegisters(Memory.REGISTERS);
            long from = Machine.stackPointer();
            long to = Memory.FAULT_STACK_BOTTOM;
            if (from > to) {
                // The fault handler is allocating, so the ordinary stack is full.
                from = Memory.STACK_BOTTOM;
                to = Memory.FAULT_STACK_TOP;
            }
            top = pushRoots(from, to, top);
        }
        long held = top;
        top = pushRoots(Machine.rootsStart(), Machine.rootsEnd(), top);
        if (Generated.hasGenerations()) {
            top = Generations.prepare(bottom, held, top);
        } else {
            Granules.reset(Heap.extent);
        }
        long survived = trace(bottom, top);
        if (Features.hasWeakReferences()) {
            WeakReferences.clearUnmarked();
        }
        if (Generated.hasThreads()) {
            SharedHeap.keepRuns();
        }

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

    private static long pushRootsOfThread(long context, long top) {
        top = pushRoots(context + Contexts.ROOTS_START, context + Contexts.ROOTS_END, top);
        if (Machine.loadWord(context + Contexts.STATE) == World.STARTING) {
            return top;
        }
        long from = Machine.loadLong(context + Contexts.STACK_POINTER);
        long stackBottom = Machine.loadLong(context + Contexts.STACK_BOTTOM);
        long stackTop = Machine.loadLong(context + Contexts.STACK_TOP);
        if (from < stackBottom || from > stackTop) {
            // The thread was in a signal handler already, so it is not known how much of its stack is in use.
            return pushRoots(stackBottom, context, top);
        }
        top = pushRoots(from, stackTop, top);
        return pushRoots(Machine.loadLong(context + Contexts.SIGNAL_STACK_POINTER), context, top);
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

    /** Most of a collection's time is spent here, so a small instance is handled without a call. */
    private static long trace(long bottom, long top) {
        long survived = 0;
        long sharesAfter = Machine.stressInterval() != 0 ? WORTH_SHARING >> 4 : WORTH_SHARING;
        while (top > bottom) {
            if (Generated.hasGenerations() && survived > sharesAfter && top - bottom > 4) {
                int markers = Markers.count();
                if (markers > 1) {
                    return survived + Markers.trace(bottom, top, markers);
                }
                sharesAfter = Long.MAX_VALUE;
            }
            top -= 4;
            long object = Machine.loadWord(top);
            long words = object >>> 9 << 4;
            long bit = 1L << (object >>> 3);
            long used = Machine.loadLong(Granules.USED_BITS + words);
            if ((used & bit) != 0) {
                continue;
            }
            long layout = Machine.layoutOf(Machine.loadWord(object));
            long size = Machine.loadWord(layout);
            if (size >= Layouts.SMALLEST_INSTANCE && (object & Granules.WORD_SPAN) + size <= Granules.WORD_SPAN) {
                Machine.storeLong(Granules.USED_BITS + words, used | (bit << (size >>> 3)) - bit);
                Machine.storeLong(Granules.START_BITS + words, Machine.loadLong(Granules.START_BITS + words) | bit);
            } else {
                size = Layouts.sizeOf(object);
                Granules.use(object, object + size);
            }
            survived += size;
            long referent = Features.hasWeakReferences() ? WeakReferences.discover(object, layout) : 0;
            if (referent >= Memory.HEAP) {
                Machine.storeWord(top, referent);
                top += 4;
            }
            for (long offset; (offset = Machine.loadWord(layout + 4)) != 0; layout += 8) {
                long end = Machine.loadWord(layout + 8);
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
