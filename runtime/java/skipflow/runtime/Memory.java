package skipflow.runtime;

/** The address space around the executable, in ascending order. Pages cost nothing until they are touched. */
final class Memory {
    static final long PAGE = 4096;

    /** The largest ordinary page of either processor, and the usual huge one. */
    static final long LARGEST_PAGE = 64 << 10, HUGE_PAGE = 2 << 20;

    /** A fault below this is an access through null. */
    static final long NULL_PAGE = PAGE;

    /** Never mapped, and larger than any frame: a fault in here is a stack overflow. */
    static final long GUARD = 0x1000_0000L;

    static final long STACK_BOTTOM = 0x1400_0000L;
    static final long STACK_TOP = STACK_BOTTOM + (32 << 20);

    /** Where the collector saves the registers, so that they are scanned as part of the stack. */
    static final long REGISTERS = STACK_TOP;

    static final long FAULT_STACK_BOTTOM = REGISTERS + 64;
    static final long FAULT_STACK_TOP = STACK_TOP + (1 << 20);

    /** That of the first thread; see {@link Contexts}. */
    static final long CONTEXT = FAULT_STACK_TOP;

    /** The first thread's {@link #scratch} page. */
    static final long SCRATCH = CONTEXT + PAGE;

    /** Structures for the system calls that concern signals, which may interrupt a use of the scratch page. */
    static final long SIGNAL_ACTIONS = SCRATCH + PAGE, TIMER = SIGNAL_ACTIONS + 96, POLLED = TIMER + 32;

    /** The words on which threads wait inside the runtime. */
    static final long RUNTIME_LOCK = POLLED + 64, PAUSED = RUNTIME_LOCK + 64, RESUMPTIONS = PAUSED + 4;
    static final long INITIALIZATIONS_ENDED = RESUMPTIONS + 4;

    /** The buffer of {@link StandardStreams}. */
    static final long OUTPUT = SIGNAL_ACTIONS + 512;

    /** See {@link Initializations}. */
    static final long INITIALIZATIONS = OUTPUT + Os.OUTPUT_CAPACITY;

    /** See {@link Names}. */
    static final long NAMES = INITIALIZATIONS + (1 << 20);

    /** See {@link Heap#abandon}. */
    static final long LAST_RESORT = NAMES + (12 << 20);

    /** For each class of sizes, how far into the heap the search for free runs has got. */
    static final long SEARCH_POSITIONS = LAST_RESORT + (4 << 20);

    /** See {@link Granules}. */
    static final long BITMAPS = SEARCH_POSITIONS + 256;

    /** A program without a collector has its few objects where the bitmaps would be, and nothing above them. */
    static final long BOUNDED_HEAP = BITMAPS, BOUNDED_END = BOUNDED_HEAP + (1 << 20);

    /** Only for the generational collector: see {@link Cards} and {@link Markers}. */
    static final long CARDS = 0x1F00_0000L, MARKERS = CARDS + (8 << 20), MARKERS_END = MARKERS + (1 << 20);

    static final long HEAP = 0x2000_0000L;

    /** Room beyond the heap's limit, in which to make an {@code OutOfMemoryError}. The mark stack follows it. */
    static final long HEAP_RESERVE = 1 << 20;

    /** What the mark stack needs for the first thread, besides four bytes for each reference in the image and heap. */
    static final long STACK_ROOTS = FAULT_STACK_TOP - STACK_BOTTOM;

    /** Far above the mark stack; see {@link Generations}. */
    static final long RUN_LOG = 0x3_0000_0000L;

    private Memory() {}

    /** A page of the current thread's own, for the structures that system calls take and fill. */
    static long scratch() {
        return Generated.hasThreads() ? Processor.context() + PAGE : SCRATCH;
    }
}
