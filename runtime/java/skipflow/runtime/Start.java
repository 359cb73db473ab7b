package skipflow.runtime;

/** The first code that an executable runs. */
final class Start {
    private static final int READ_WRITE = 3;
    private static final int PRIVATE_FIXED_ANONYMOUS_UNRESERVED = 0x4032;
    private static final int USE_HUGE_PAGES = 14;
    private static final long HUGE_PAGE = 2 << 20;
    private static final int SIGSEGV = 11;
    /** SA_SIGINFO, SA_RESTORER, SA_ONSTACK and SA_NODEFER: the handler never returns. */
    private static final int HANDLER_FLAGS = 0x4C00_0004;
    private static final int CANNOT_MAP_MEMORY = 127;

    /** Where Linux left the argument count; the arguments and the environment follow. */
    static long processStack;

    private Start() {}

    static void start() {
        processStack = Machine.framePointer() + Machine.byProcessor(8, 16);

        long size = Memory.HEAP - Memory.STACK_BOTTOM + 2 * (Machine.heapLimit() + Memory.HEAP_RESERVE)
                + Memory.ROOT_CAPACITY;
        // mmap
        if (Machine.systemCall(9, 222, Memory.STACK_BOTTOM, size, READ_WRITE, PRIVATE_FIXED_ANONYMOUS_UNRESERVED) < 0) {
            // write
            Machine.systemCall(1, 64, 2, Machine.textOf("cannot map the heap\n"), 20, 0);
            Os.exit(CANNOT_MAP_MEMORY);
        }

        if (Machine.isBounded()) {
            Heap.cursor = Memory.HEAP;
        } else {
            // madvise. It may fail. The first stretch keeps small pages, so that a small program stays small.
            Machine.systemCall(28, 233, Memory.HEAP + HUGE_PAGE, Machine.heapLimit() & -HUGE_PAGE, USE_HUGE_PAGES, 0);
            handleFaults();
        }
        Machine.runOnStack(Memory.STACK_TOP);
    }

    private static void handleFaults() {
        // sigaltstack
        Machine.storeWord(Memory.SCRATCH, Memory.FAULT_STACK_BOTTOM);
        Machine.storeWord(Memory.SCRATCH + 16, Memory.FAULT_STACK_TOP - Memory.FAULT_STACK_BOTTOM);
        Machine.systemCall(131, 132, Memory.SCRATCH, 0, 0, 0);

        // rt_sigaction
        Machine.storeWord(Memory.SCRATCH, Machine.faultHandler());
        Machine.storeWord(Memory.SCRATCH + 8, HANDLER_FLAGS);
        Machine.systemCall(13, 134, SIGSEGV, Memory.SCRATCH, 0, 8);
    }
}
