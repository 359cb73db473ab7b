package skipflow.runtime;

/**
 * The memory of each kernel thread: a guard area, its stack, a stack for signal handlers, its <em>context</em>, and its
 * scratch page, in that order. A register always holds the address of the current thread's context.
 *
 * <p>The contexts of the living threads form a list, which only the holder of the {@link RuntimeLock} may use.
 */
final class Contexts {
    /** The ends of the thread's own run of free memory. The compiler's threads.rs knows the offsets below 32. */
    static final int CURSOR = 0, LIMIT = 8;

    /** The range that holds references: a thrown exception, the {@code Thread}, and saved registers. */
    static final int ROOTS_START = 16, REGISTERS = 32, ROOTS_END = 96;

    /** One of the states of {@link World}. */
    static final int STATE = 96;

    /** The kernel's number for the thread, which the kernel clears once the thread is gone. */
    static final int NUMBER = 100;

    static final int NEXT = 104, PREVIOUS = 112;
    static final int STACK_BOTTOM = 120, STACK_TOP = 128;

    /** While the thread does not run: where the used parts of its two stacks begin. */
    static final int STACK_POINTER = 136, SIGNAL_STACK_POINTER = 144;

    /** See {@link SharedHeap}. */
    static final int RUN_SIZE = 152;

    /** The address and the size of the references that the thread is copying; see {@link Cards}. */
    static final int LAST_COPY = 160;

    /** Larger than any frame. */
    static final long GUARD_SIZE = 2 << 20;

    private static final long SIGNAL_STACK_SIZE = 128 << 10;
    private static final int PRIVATE_ANONYMOUS_UNRESERVED = 0x4022;
    private static final int NO_HUGE_PAGES = 15;

    static long first;

    /** The contexts of threads that have left the list, but may still be on their stacks. */
    private static long retired;

    private Contexts() {}

    static void adoptFirstThread() {
        Processor.setContext(Memory.CONTEXT);
        Machine.storeLong(Memory.CONTEXT + STACK_BOTTOM, Memory.STACK_BOTTOM);
        Machine.storeLong(Memory.CONTEXT + STACK_TOP, Memory.STACK_TOP);
        // gettid
        Machine.storeWord(Memory.CONTEXT + NUMBER, Machine.systemCall(186, 178, 0, 0, 0, 0));
        Machine.storeWord(Memory.CONTEXT + STATE, World.RUNNING);
        first = Memory.CONTEXT;
    }

    /** Maps the memory for a thread, and adds its context to the list. Zero if the system refuses. */
    static long add(long stackSize) {
        freeRetired();
        long stack = stackSize + Memory.LARGEST_PAGE - 1 & -Memory.LARGEST_PAGE;
        long size = GUARD_SIZE + stack + SIGNAL_STACK_SIZE + 2 * Memory.PAGE;
        // mmap, mprotect and madvise
        long start = Machine.systemCall(9, 222, 0, size, 0, PRIVATE_ANONYMOUS_UNRESERVED);
        if (start < 0) {
            return 0;
        }
        long bottom = start + GUARD_SIZE;
        if (Machine.systemCall(10, 226, bottom, size - GUARD_SIZE, Start.READ_WRITE, 0) < 0) {
            unmap(start, start + size);
            return 0;
        }
        Machine.systemCall(28, 233, bottom, size - GUARD_SIZE, NO_HUGE_PAGES, 0);

        long context = bottom + stack + SIGNAL_STACK_SIZE;
        Machine.storeLong(context + STACK_BOTTOM, bottom);
        Machine.storeLong(context + STACK_TOP, bottom + stack);
        Machine.storeLong(context + NEXT, first);
        Machine.storeLong(first + PREVIOUS, context);
        first = context;
        return context;
    }

    /** The first thread is never retired, so every other context has a next one. */
    static void retire(long context) {
        freeRetired();
        long next = Machine.loadLong(context + NEXT);
        long previous = Machine.loadLong(context + PREVIOUS);
        Machine.storeLong(next + PREVIOUS, previous);
        if (previous == 0) {
            first = next;
        } else {
            Machine.storeLong(previous + NEXT, next);
        }
        Machine.storeLong(context + NEXT, retired);
        retired = context;
    }

    private static void freeRetired() {
        long context = retired;
        retired = 0;
        while (context != 0) {
            long next = Machine.loadLong(context + NEXT);
            if (Machine.loadWord(context + NUMBER) == 0) {
                unmap(Machine.loadLong(context + STACK_BOTTOM) - GUARD_SIZE, context + 2 * Memory.PAGE);
            } else {
                Machine.storeLong(context + NEXT, retired);
                retired = context;
            }
            context = next;
        }
    }

    private static void unmap(long from, long to) {
        Machine.systemCall(11, 215, from, to - from, 0, 0);
    }

    /** Whether a fault at the address means that the current thread's stack is full. */
    static boolean isInGuard(long address) {
        long bottom = Machine.loadLong(Processor.context() + STACK_BOTTOM);
        return address < bottom && address >= bottom - GUARD_SIZE;
    }
}
