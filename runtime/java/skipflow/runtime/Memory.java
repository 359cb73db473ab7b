package skipflow.runtime;

/** The address space around the executable, in ascending order. Pages cost nothing until they are touched. */
final class Memory {
    /** A fault below this is an access through null. */
    static final long NULL_PAGE = 4096;

    /** Never mapped, and larger than any frame: a fault in here is a stack overflow. */
    static final long GUARD = 0x1000_0000L;

    static final long STACK_BOTTOM = 0x1400_0000L;
    static final long STACK_TOP = STACK_BOTTOM + (32 << 20);

    /** Where the collector saves the registers, so that they are scanned as part of the stack. */
    static final long REGISTERS = STACK_TOP;

    static final long FAULT_STACK_BOTTOM = REGISTERS + 64;
    static final long FAULT_STACK_TOP = STACK_TOP + (1 << 20);

    /** A page for the structures that system calls take and fill. */
    static final long SCRATCH = FAULT_STACK_TOP;

    /** The buffer of {@link StandardStreams}. */
    static final long OUTPUT = SCRATCH + 4096;

    /** For each class of sizes, how far into the heap the search for free runs has got. */
    static final long SEARCH_POSITIONS = OUTPUT + Os.OUTPUT_CAPACITY;

    /** See {@link Granules}. */
    static final long BITMAPS = SEARCH_POSITIONS + 256;

    /** See {@link Names}. */
    static final long NAMES = 0x1E00_0000L;

    static final long HEAP = 0x2000_0000L;

    /** Room beyond the heap's limit, in which to make an {@code OutOfMemoryError}. The mark stack follows it. */
    static final long HEAP_RESERVE = 1 << 20;

    /** What the mark stack needs for the roots, besides four bytes for each reference in the heap. */
    static final long ROOT_CAPACITY = 256 << 20;

    private Memory() {}
}
