package skipflow.runtime;

/**
 * Remembers where an old object may point at a young one. Memory is cut into <em>cards</em> of 512 bytes, with a byte
 * for each in a table. Before compiled code stores a reference, it makes a card <em>dirty</em>: for a field the card in
 * which the object begins, and for an element the card of the address 8 bytes below it.
 *
 * <p>Any collection may come between the two steps. That does no harm, since the reference is then still in a register,
 * so its object survives and is old. And a collection leaves dirty the card of each object that a stack holds, so a
 * method need not dirty an object twice, nor one that it has allocated.
 */
final class Cards {
    private static final int SHIFT = 9;
    private static final long SIZE = 1 << SHIFT;

    private Cards() {}

    private static void dirty(long address) {
        Machine.storeByte(Memory.CARDS + (address >>> SHIFT), 1);
    }

    /** Before {@code count} bytes are copied to an address in an object, whatever its class. */
    static void beginCopy(long object, long to, long count) {
        if (Machine.isBounded() || Machine.loadWord(Machine.layoutOf(Machine.loadWord(object)) + 4) == 0) {
            return;
        }
        if (Generated.hasThreads()) {
            // A collection that stops the thread during the copy dirties this range again.
            Machine.storeLong(Processor.context() + Contexts.LAST_COPY, count << 32 | to);
        }
        dirtyElements(to, count);
    }

    /** After such a copy. */
    static void endCopy() {
        if (Generated.hasThreads()) {
            Machine.storeLong(Processor.context() + Contexts.LAST_COPY, 0);
        }
    }

    private static void dirtyElements(long from, long count) {
        long end = from + count - Layouts.ELEMENTS;
        for (long address = from - Layouts.ELEMENTS & -SIZE; address < end; address += SIZE) {
            dirty(address);
        }
    }

    /** Dirties what the threads are working on: the objects in this part of the mark stack, and what they copy to. */
    static void dirtyHeld(long bottom, long top) {
        for (; bottom < top; bottom += 4) {
            dirty(Machine.loadWord(bottom));
        }
        if (Generated.hasThreads()) {
            for (long context = Contexts.first; context != 0; context = Machine.loadLong(context + Contexts.NEXT)) {
                long copy = Machine.loadLong(context + Contexts.LAST_COPY);
                if (copy != 0) {
                    dirtyElements(copy & 0xFFFF_FFFFL, copy >>> 32);
                }
            }
        }
    }

    static void cleanAll() {
        Machine.clear(Memory.CARDS + (Memory.HEAP >>> SHIFT), (Heap.extent >>> SHIFT) + 8 & -8);
    }

    /** The address of the first dirty card of the heap from this one on, or zero. */
    private static long nextDirty(long card) {
        for (long end = Memory.HEAP + Heap.extent; card < end; card += 8 * SIZE) {
            long eight = Machine.loadLong(Memory.CARDS + (card >>> SHIFT));
            if (eight != 0) {
                return card + (Intrinsics.trailingZeros(eight) >> 3) * SIZE;
            }
        }
        return 0;
    }

    /** The size of the dirty cards that hold anything marked. It cleans the others. */
    static long dirtySize() {
        long size = 0;
        for (long card = Memory.HEAP; (card = nextDirty(card)) != 0; card += SIZE) {
            if (Machine.loadLong(Granules.USED_BITS + (card >>> SHIFT << 4)) != 0) {
                size += SIZE;
            } else {
                Machine.storeByte(Memory.CARDS + (card >>> SHIFT), 0);
            }
        }
        return size;
    }

    /** Cleans each dirty card, and pushes what its old objects refer to. Returns the new top of the mark stack. */
    static long pushDirty(long top) {
        // The last object that was found to reach into a card from below. A large array is thus looked for only once.
        long spanning = 0;
        long spannedTo = 0;
        for (long card = Memory.HEAP; (card = nextDirty(card)) != 0; card += SIZE) {
            Machine.storeByte(Memory.CARDS + (card >>> SHIFT), 0);
            long words = card >>> SHIFT << 4;
            long starts = Machine.loadLong(Granules.START_BITS + words);
            if ((Machine.loadLong(Granules.USED_BITS + words) & ~starts & 1) != 0) {
                if (card >= spannedTo) {
                    spanning = Granules.startBelow(card);
                    spannedTo = spanning + Layouts.sizeOf(spanning);
                }
                top = pushReferences(spanning, card, top);
            }
            for (; starts != 0; starts &= starts - 1) {
                top = pushReferences(card + 8 * Intrinsics.trailingZeros(starts), card, top);
            }
        }
        return top;
    }

    /** Those references of an object that belong to the card. */
    private static long pushReferences(long object, long card, long top) {
        long layout = Machine.layoutOf(Machine.loadWord(object));
        if (Machine.loadWord(layout) < Layouts.SMALLEST_INSTANCE) {
            if (Machine.loadWord(layout + 4) == 0) {
                return top;
            }
            long end = object + 4 * Machine.loadWord(object + Layouts.LENGTH);
            long from = object > card ? object : card;
            long to = end < card + SIZE ? end : card + SIZE;
            return pushYoung(from + Layouts.ELEMENTS, to + Layouts.ELEMENTS, top);
        }
        if (object < card) {
            return top;
        }
        long referent = Features.hasWeakReferences() ? WeakReferences.discover(object, layout) : 0;
        if (referent >= Memory.HEAP) {
            Machine.storeWord(top, referent);
            top += 4;
        }
        for (long offset; (offset = Machine.loadWord(layout + 4)) != 0; layout += 8) {
            top = pushYoung(object + offset, object + Machine.loadWord(layout + 8), top);
        }
        return top;
    }

    private static long pushYoung(long from, long to, long top) {
        for (; from < to; from += 4) {
            long child = Machine.loadWord(from);
            if (child >= Memory.HEAP && !Granules.isUsed(child)) {
                Machine.storeWord(top, child);
                top += 4;
            }
        }
        return top;
    }
}
