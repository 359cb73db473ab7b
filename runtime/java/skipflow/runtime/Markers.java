package skipflow.runtime;

/**
 * Marks on all processors, once a collection has proved to be long. The helpers are bare threads of the kernel, which
 * run only this class's code and end with the collection. So a program needs no threads of its own to have them.
 *
 * <p>Each marker works off a small stack of its own, and gives half of it to the shared mark stack when it is full or
 * another marker is idle. To write to the bitmaps it holds the lock of that <em>chunk</em> of the heap. It keeps the
 * lock while the objects lie in one chunk, as neighbours mostly do, so that few objects cost an atomic instruction.
 */
final class Markers {
    private static final int MOST_MARKERS = 8;
    private static final int CHUNK_SHIFT = 13;
    private static final long CACHE_LINE = 64;

    /** The memory is cut into areas: one for the shared words, one for the chunks' locks, and one for each marker. */
    private static final long AREA = 64 << 10;

    /** {@code LOCK} guards the next four: the shared stack, how many markers have work, and the bytes marked. */
    private static final long LOCK = Memory.MARKERS, BOTTOM = LOCK + 8, TOP = LOCK + 16, BUSY = LOCK + 24;

    private static final long MARKED = LOCK + 32;

    /** Whether some marker is idle. */
    private static final long IS_WANTED = LOCK + CACHE_LINE;

    /** The kernel's number of each helper, or zero once it has ended; two sets of signals; a set of processors. */
    private static final long NUMBERS = IS_WANTED + CACHE_LINE, SIGNALS = NUMBERS + CACHE_LINE, ALLOWED = SIGNALS + 16;

    private static final long CHUNK_LOCKS = Memory.MARKERS + AREA, FIRST_AREA = CHUNK_LOCKS + AREA;

    /** A marker's area holds its mark stack of this size, a timeout, and at the end its machine stack. */
    private static final long OWN_STACK = 16 << 10;

    private static final long MOST_TAKEN = 1 << 10;
    private static final int SPINS = 100, YIELDS = 200;
    private static final long NAP_NANOS = 200_000;
    private static final int SET_MASK = 2;

    private Markers() {}

    /** How many markers to use. */
    static int count() {
        int processors = Scheduler.allowedProcessors(ALLOWED);
        return processors < MOST_MARKERS ? processors : MOST_MARKERS;
    }

    /** Like {@link Collector#trace}. */
    static long trace(long bottom, long top, int markers) {
        // A helper of an earlier collection may have started late, and can join this one.
        lock(LOCK);
        Machine.storeLong(BOTTOM, bottom);
        Machine.storeLong(TOP, top);
        Machine.storeLong(MARKED, 0);
        unlock(LOCK);

        // A helper could not handle a signal, and inherits the mask that blocks them all. rt_sigprocmask
        Machine.storeLong(SIGNALS, -1);
        Machine.systemCall(14, 135, SET_MASK, SIGNALS, SIGNALS + 8, 8);
        for (int helper = 1; helper < markers; helper++) {
            long number = NUMBERS + 4 * helper;
            // If the system refuses a helper, the others do its work.
            if (Machine.loadWord(number) == 0) {
                Processor.startMarker(Scheduler.CLONE_FLAGS, FIRST_AREA + (helper + 1) * AREA - 16, number, 0);
            }
        }
        Machine.systemCall(14, 135, SET_MASK, SIGNALS + 8, 0, 8);

        work(FIRST_AREA);
        return Machine.loadLong(MARKED);
    }

    /** All that a helper does. */
    static void help() {
        work(Machine.stackPointer() & -AREA);
        // exit
        Machine.systemCall(60, 93, 0, 0, 0, 0);
    }

    /** Takes objects from the shared stack, until that is empty and no marker is busy. */
    private static void work(long own) {
        for (int idleTurns = 0; ; idleTurns++) {
            lock(LOCK);
            long top = Machine.loadLong(TOP);
            long half = (top - Machine.loadLong(BOTTOM) + 4) >>> 3 << 2;
            long taken = half < MOST_TAKEN ? half : MOST_TAKEN;
            long busy = Machine.loadLong(BUSY) + (taken > 0 ? 1 : 0);
            copy(top - taken, own, taken);
            Machine.storeLong(TOP, top - taken);
            Machine.storeLong(BUSY, busy);
            unlock(LOCK);
            if (busy == 0) {
                return;
            }
            if (taken == 0) {
                Machine.storeWord(IS_WANTED, 1);
                pause(own, idleTurns);
                continue;
            }
            long marked = drain(own, own + taken);
            lock(LOCK);
            Machine.storeLong(MARKED, Machine.loadLong(MARKED) + marked);
            Machine.storeLong(BUSY, Machine.loadLong(BUSY) - 1);
            unlock(LOCK);
            idleTurns = 0;
        }
    }

    /** A long list can be marked by only one, so the others stop taking its processor's time. */
    private static void pause(long own, int idleTurns) {
        if (idleTurns < YIELDS) {
            Scheduler.passTurn();
        } else {
            // nanosleep
            Machine.storeLong(own + OWN_STACK + 8, NAP_NANOS);
            Machine.systemCall(35, 101, own + OWN_STACK, 0, 0, 0);
        }
    }

    /** Marks all that a marker's own stack leads to, but for what it shares. Returns the size of that. */
    private static long drain(long own, long top) {
        long marked = 0;
        long held = 0;
        while (top > own) {
            if (Machine.loadWord(IS_WANTED) != 0 && top - own >= 8) {
                top = share(own, top);
            }
            top -= 4;
            long object = Machine.loadWord(top);
            if (object >>> CHUNK_SHIFT != held) {
                if (Granules.isUsed(object)) {
                    continue;
                }
                held = exchange(held, object >>> CHUNK_SHIFT);
            }
            long words = object >>> 9 << 4;
            long bit = 1L << (object >>> 3);
            long used = Machine.loadLong(Granules.USED_BITS + words);
            if ((used & bit) != 0) {
                continue;
            }
            long layout = Machine.layoutOf(Machine.loadWord(object));
            long size = Machine.loadWord(layout);
            Machine.storeLong(Granules.START_BITS + words, Machine.loadLong(Granules.START_BITS + words) | bit);
            if (size >= Layouts.SMALLEST_INSTANCE && (object & Granules.WORD_SPAN) + size <= Granules.WORD_SPAN) {
                Machine.storeLong(Granules.USED_BITS + words, used | (bit << (size >>> 3)) - bit);
            } else {
                size = Layouts.sizeOf(object);
                held = use(object, object + size, held);
            }
            marked += size;

            if (Features.hasWeakReferences() && WeakReferences.isReference(layout)) {
                lock(LOCK);
                long referent = WeakReferences.discover(object, layout);
                unlock(LOCK);
                top = push(referent, own, top);
            }
            for (long offset; (offset = Machine.loadWord(layout + 4)) != 0; layout += 8) {
                long end = Machine.loadWord(layout + 8);
                for (end = end < size ? end : size; offset < end; offset += 4) {
                    top = push(Machine.loadWord(object + offset), own, top);
                }
            }
        }
        exchange(held, 0);
        return marked;
    }

    /** Sets an object's used bits, given the lock of its first chunk. Returns the chunk that is held afterwards. */
    private static long use(long object, long end, long held) {
        long bits = -1L << (object >>> 3);
        for (long from = object; ; bits = -1) {
            long word = Granules.USED_BITS + (from >>> 9 << 4);
            from = (from | Granules.WORD_SPAN) + 1;
            Machine.storeLong(word, Machine.loadLong(word) | (end < from ? bits & (1L << (end >>> 3)) - 1 : bits));
            if (end <= from) {
                return held;
            }
            if (from >>> CHUNK_SHIFT != held) {
                held = exchange(held, from >>> CHUNK_SHIFT);
            }
        }
    }

    private static long push(long child, long own, long top) {
        if (child < Memory.HEAP) {
            return top;
        }
        Machine.storeWord(top, child);
        return top + 4 < own + OWN_STACK ? top + 4 : share(own, top + 4);
    }

    /** Moves the lower half of a marker's stack, which leads to the most work, to the shared one. Returns the top. */
    private static long share(long own, long top) {
        long half = (top - own) >>> 3 << 2;
        lock(LOCK);
        long shared = Machine.loadLong(TOP);
        copy(own, shared, half);
        Machine.storeLong(TOP, shared + half);
        Machine.storeWord(IS_WANTED, 0);
        unlock(LOCK);
        copy(own + half, own, top - own - half);
        return top - half;
    }

    private static void copy(long from, long to, long count) {
        for (long offset = 0; offset < count; offset += 4) {
            Machine.storeWord(to + offset, Machine.loadWord(from + offset));
        }
    }

    /** Distant chunks share a lock. */
    private static long lockOf(long chunk) {
        return CHUNK_LOCKS + (chunk * CACHE_LINE & AREA - 1);
    }

    /** Gives up one chunk's lock before it waits for the next, so that no two markers wait for each other. */
    private static long exchange(long held, long wanted) {
        if (held != 0) {
            unlock(lockOf(held));
        }
        if (wanted != 0) {
            lock(lockOf(wanted));
        }
        return wanted;
    }

    private static void lock(long word) {
        for (int spin = 0; Processor.compareAndExchange(word, 0, 1) != 0; spin++) {
            if (spin >= SPINS) {
                Scheduler.passTurn();
            }
        }
    }

    /** On x86-64 a plain store follows all that came before it. */
    private static void unlock(long word) {
        if (Machine.byProcessor(0, 1) == 0) {
            Machine.storeWord(word, 0);
        } else {
            Processor.compareAndExchange(word, 1, 0);
        }
    }
}
