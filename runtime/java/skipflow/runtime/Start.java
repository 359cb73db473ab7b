package skipflow.runtime;

/** The first code that an executable runs. */
final class Start {
    static final int READ_WRITE = 3;

    private static final int PRIVATE_FIXED_ANONYMOUS_UNRESERVED = 0x4032;
    private static final int USE_HUGE_PAGES = 14;
    private static final long SMALLEST_HEAP = 1 << 20;
    private static final int SIGSEGV = 11;
    /** SA_SIGINFO, SA_RESTORER, SA_ONSTACK and SA_NODEFER: the handler never returns. */
    private static final int HANDLER_FLAGS = 0x4C00_0004;
    private static final int CANNOT_MAP_MEMORY = 127;
    private static final int AT_FDCWD = -100, O_PATH = 0x20_0000;
    private static final int RLIMIT_NOFILE = 7;

    /** Where Linux left the argument count; the arguments and the environment follow. */
    static long processStack;

    private Start() {}

    static void start() {
        processStack = Machine.framePointer() + Machine.byProcessor(8, 16);
        if (Generated.isInstrumented()) {
            Profiler.begin();
        }
        if (!(Machine.isBounded() ? map(Memory.STACK_BOTTOM, Memory.BOUNDED_END - Memory.STACK_BOTTOM) : mapHeap())) {
            // write
            Machine.systemCall(1, 64, 2, Machine.textOf("cannot map the heap\n"), 20, 0);
            Os.exit(CANNOT_MAP_MEMORY);
        }
        if (Machine.isBounded()) {
            Heap.cursor = Memory.BOUNDED_HEAP;
        } else {
            // madvise. It may fail. The first stretch keeps small pages, so that a small program stays small.
            long huge = Memory.HUGE_PAGE;
            Machine.systemCall(28, 233, Memory.HEAP + huge, Heap.capacity & -huge, USE_HUGE_PAGES, 0);
            handleFaults();
        }
        if (Generated.hasThreads()) {
            Contexts.adoptFirstThread();
            Processor.lockInitializers();
        }
        if (StandardStreams.outlivesPipes()) {
            Os.ignoreClosedPipes();
        }
        if (Features.usesFiles()) {
            prepareForFiles();
        }
        if (!Features.isBrief()) {
            Signals.install();
        }
        Machine.runOnStack(Memory.STACK_TOP);
    }

    private static boolean map(long address, long size) {
        // mmap
        return Machine.systemCall(9, 222, address, size, READ_WRITE, PRIVATE_FIXED_ANONYMOUS_UNRESERVED) >= 0;
    }

    /** Under a limit on memory or with strict overcommit, takes a smaller heap than the program was built for. */
    private static boolean mapHeap() {
        if (Generated.hasGenerations() && !map(Memory.CARDS, Memory.MARKERS_END - Memory.CARDS)) {
            return false;
        }
        long capacity = Machine.heapLimit();
        while (true) {
            long spanned = capacity + Memory.HEAP_RESERVE;
            long below = Memory.BITMAPS - Memory.STACK_BOTTOM + (spanned >>> 5) + Memory.PAGE;
            long roots = Machine.rootsEnd() - Machine.rootsStart() + Memory.STACK_ROOTS;
            if (map(Memory.STACK_BOTTOM, below)
                    && (!Generated.hasGenerations() || map(Memory.RUN_LOG, Generations.logSize(capacity)))
                    && map(Memory.HEAP, 2 * spanned + roots)) {
                Heap.capacity = capacity;
                return true;
            }
            // munmap
            Machine.systemCall(11, 215, Memory.STACK_BOTTOM, below, 0, 0);
            if (Generated.hasGenerations()) {
                Machine.systemCall(11, 215, Memory.RUN_LOG, Generations.logSize(capacity), 0, 0);
            }
            capacity = capacity >>> 4 << 3;
            if (capacity < SMALLEST_HEAP) {
                return false;
            }
        }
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

    private static void prepareForFiles() {
        // A closed standard stream gets a descriptor that can be neither read nor written, or a file would take its
        // number. openat, and close
        Machine.storeWord(Memory.SCRATCH, '/');
        long fd;
        do {
            fd = Machine.systemCall(257, 56, AT_FDCWD, Memory.SCRATCH, O_PATH, 0);
        } while (fd >= 0 && fd <= 2);
        Machine.systemCall(3, 57, fd, 0, 0, 0);

        // As on the JDK, the limit on open files is raised as far as it may be. prlimit64
        Machine.systemCall(302, 261, 0, RLIMIT_NOFILE, 0, Memory.SCRATCH);
        Machine.storeLong(Memory.SCRATCH, Machine.loadLong(Memory.SCRATCH + 8));
        Machine.systemCall(302, 261, 0, RLIMIT_NOFILE, Memory.SCRATCH, 0);
    }
}
