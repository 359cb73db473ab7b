package skipflow.runtime;

/** The copying intrinsics, on raw addresses. */
final class Copies {
    private static final int BLOCK = 32;

    private Copies() {}

    static long cloneObject(long object) {
        long size = Layouts.sizeOf(object);
        long copy = Generated.hasThreads()
                ? SharedHeap.allocate(Machine.loadLong(object), size)
                : Heap.allocateBytes(Machine.loadWord(object), size);
        // The collector cannot size an array without its length, and the next call may overflow the stack.
        Machine.storeLong(copy, Machine.loadLong(object));
        // A fresh object is young, unless another thread has brought about a collection since.
        if (Generated.hasGenerations() && Generated.hasThreads()) {
            Cards.beginCopy(copy, copy + Layouts.ELEMENTS, size - Layouts.ELEMENTS);
        }
        move(object, copy, size);
        if (Generated.hasGenerations()) {
            Cards.endCopy();
        }
        return copy;
    }

    static long copyOfRange(long array, int from, int length) {
        // Only a data race can make the length negative.
        if (Generated.hasThreads() && length < 0) {
            length = 0;
        }
        long copy = Heap.allocateArray(Machine.loadWord(array), length);
        int available = (int) Machine.loadWord(array + Layouts.LENGTH) - from;
        copyElements(array, from, copy, 0, available < length ? available : length);
        return copy;
    }

    static void copyElements(long source, int from, long target, int to, int count) {
        if (Generated.hasThreads()) {
            // A data race can make library code pass an array and a range that do not belong together.
            if ((from | to | count) < 0
                    || (long) from + count > Machine.loadWord(source + Layouts.LENGTH)
                    || (long) to + count > Machine.loadWord(target + Layouts.LENGTH)) {
                return;
            }
            // Whoever sees a copied reference must see its object.
            Processor.release();
        }
        long shift = Machine.loadWord(Machine.layoutOf(Machine.loadWord(source)));
        long place = target + Layouts.ELEMENTS + ((long) to << shift);
        if (Generated.hasGenerations()) {
            Cards.beginCopy(target, place, (long) count << shift);
        }
        move(source + Layouts.ELEMENTS + ((long) from << shift), place, (long) count << shift);
        if (Generated.hasGenerations()) {
            Cards.endCopy();
        }
    }

    /**
     * Eight bytes at one end are read first and written last, so that they can overlap the whole words and no single
     * bytes are left over. No other thread, and no collection, may see part of a reference.
     */
    private static void move(long from, long to, long count) {
        if (count < 8) {
            // As in Searches, there is room to read past the array.
            long bytes = Machine.loadLong(from);
            if (Generated.hasThreads() && count == 4) {
                Machine.storeWord(to, bytes);
                return;
            }
            for (; count > 0; count--, to++, bytes >>>= 8) {
                Machine.storeByte(to, (int) bytes);
            }
        } else if (to <= from) {
            long last = Machine.loadLong(from + count - 8);
            for (; count >= BLOCK; count -= BLOCK, from += BLOCK, to += BLOCK) {
                Machine.moveBlock(from, to);
            }
            for (; count > 8; count -= 8, from += 8, to += 8) {
                Machine.storeLong(to, Machine.loadLong(from));
            }
            Machine.storeLong(to + count - 8, last);
        } else {
            long first = Machine.loadLong(from);
            while (count >= BLOCK) {
                count -= BLOCK;
                Machine.moveBlock(from + count, to + count);
            }
            while (count > 8) {
                count -= 8;
                Machine.storeLong(to + count, Machine.loadLong(from + count));
            }
            Machine.storeLong(to, first);
        }
    }
}
