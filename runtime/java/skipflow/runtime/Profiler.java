package skipflow.runtime;

/**
 * Holds the counters of an instrumented build, and writes them out as a profile when the program ends.
 *
 * <p>The compiler's instrument.rs adds the code that counts, and makes the <i>template</i>. That is a series of texts,
 * each ended by a zero: the name of the file, the profile with marks in place of its numbers, and the names of classes.
 * The counters lie in the order of the marks. Nothing here allocates, since a signal handler may end the program.
 */
final class Profiler {
    /** Two words for each class: its address, and where its name is in the template. */
    private static final long CLASSES = 0x10_0000_0000L;

    private static final long COUNTERS = CLASSES + (8 << 20);
    private static final long BUFFER = CLASSES + (127 << 20), END_OF_BUFFER = BUFFER + (64 << 10);

    /** Set by the thread that writes the profile. */
    private static final long IS_WRITING = END_OF_BUFFER;

    private static final long SIZE = 128 << 20;

    /** A call has this many slots, each a class's address and a count. */
    private static final int SLOTS = 6, SLOT_SIZE = 16;

    /** The marks. The first leaves out the text up to its next occurrence if the next counter is zero. */
    private static final int IF_RAN = 1, COUNT = 2, RECEIVERS = 3;

    private static final int PRIVATE_FIXED_ANONYMOUS_UNRESERVED = 0x4032;
    private static final int AT_FDCWD = -100, CREATE_OR_TRUNCATE = 0x241;
    private static final int CANNOT_MAP_MEMORY = 127;

    /** Negative after an error. */
    private static long file;

    private static long cursor;

    private Profiler() {}

    static void begin() {
        // mmap
        if (Machine.systemCall(9, 222, CLASSES, SIZE, Start.READ_WRITE, PRIVATE_FIXED_ANONYMOUS_UNRESERVED) < 0) {
            // write, and exit_group
            Machine.systemCall(1, 64, 2, Machine.textOf("cannot map the counters\n"), 24, 0);
            Machine.systemCall(231, 94, CANNOT_MAP_MEMORY, 0, 0, 0);
            // This never runs. It tells the analysis of the calls that the compiler adds afterwards.
            noteReceiver(Machine.stackPointer(), Machine.stackPointer());
        }
    }

    /**
     * Counts a class in the slots of a call. If they are all taken by others, each of those loses one instead, so that
     * a class which is frequent is sure to get a slot in the end (Misra and Gries, 1982).
     */
    static void noteReceiver(long slots, long type) {
        long end = slots + SLOTS * SLOT_SIZE;
        long free = 0;
        for (long slot = slots; slot < end; slot += SLOT_SIZE) {
            long count = Machine.loadLong(slot + 8);
            if (Machine.loadLong(slot) == type) {
                Machine.storeLong(slot + 8, count + 1);
                return;
            }
            if (count <= 0 && free == 0) {
                free = slot;
            }
        }
        if (free != 0) {
            Machine.storeLong(free, type);
            Machine.storeLong(free + 8, 1);
            return;
        }
        for (long slot = slots; slot < end; slot += SLOT_SIZE) {
            Machine.storeLong(slot + 8, Machine.loadLong(slot + 8) - 1);
        }
    }

    static void write() {
        // If two threads end the program at once, the second waits for the first to do so. ppoll
        while (Generated.hasThreads() && Processor.compareAndExchange(IS_WRITING, 0, 1) != 0) {
            Machine.systemCall(271, 73, 0, 0, 0, 0);
        }
        long template = template();
        long name = chosenName(template);
        // openat
        file = Machine.systemCall(257, 56, AT_FDCWD, name, CREATE_OR_TRUNCATE, 0666);
        cursor = BUFFER;
        fillIn(template);
        putText(Machine.textOf("end\n\0"));
        flush();
        if (file < 0) {
            file = 2;
            putText(Machine.textOf("cannot write the profile \0"));
            putText(name);
            put('\n');
            flush();
        }
    }

    /** The compiler replaces the literal, and adds the code that fills in {@link #CLASSES}. */
    private static long template() {
        return Machine.textOf("template");
    }

    /** The value of the environment variable, if it has one. */
    private static long chosenName(long usual) {
        long wanted = Machine.textOf("SKIPFLOW_PROFILE=\0");
        long environment = Start.processStack + 8 * (Machine.loadWord(Start.processStack) + 2);
        for (; Machine.loadLong(environment) != 0; environment += 8) {
            long entry = Machine.loadLong(environment);
            int same = 0;
            while (Machine.loadByte(wanted + same) != 0
                    && Machine.loadByte(wanted + same) == Machine.loadByte(entry + same)) {
                same++;
            }
            if (Machine.loadByte(wanted + same) == 0 && Machine.loadByte(entry + same) != 0) {
                return entry + same;
            }
        }
        return usual;
    }

    private static void fillIn(long template) {
        long at = template;
        while (Machine.loadByte(at++) != 0) {}
        long counter = COUNTERS;
        boolean hasMethodRun = true;
        boolean isShown = true;
        for (int next; (next = Machine.loadByte(at)) != 0; at++) {
            if (next == IF_RAN) {
                // Other threads may still be counting, and a call must not be shown without its method.
                boolean isMethod = Machine.loadByte(at + 1) != ' ';
                isShown = (isMethod || hasMethodRun) && Machine.loadLong(counter) != 0;
                hasMethodRun = isMethod ? isShown : hasMethodRun;
            } else if (next == COUNT) {
                if (isShown) {
                    put(' ');
                    putNumber(Machine.loadLong(counter));
                }
                counter += 8;
            } else if (next == RECEIVERS) {
                for (int slot = 0; slot < SLOTS; slot++, counter += SLOT_SIZE) {
                    if (isShown) {
                        putReceiver(template, Machine.loadLong(counter), Machine.loadLong(counter + 8));
                    }
                }
            } else if (isShown) {
                put(next);
            }
        }
    }

    private static void putReceiver(long template, long type, long count) {
        for (long entry = CLASSES; count > 0 && Machine.loadWord(entry) != 0; entry += 8) {
            if (Machine.loadWord(entry) == type) {
                putText(Machine.textOf("    receiver \0"));
                putText(template + Machine.loadWord(entry + 4));
                put(' ');
                putNumber(count);
                put('\n');
                return;
            }
        }
    }

    private static void putNumber(long number) {
        long unit = 1;
        while (unit <= number / 10) {
            unit *= 10;
        }
        for (; unit > 0; unit /= 10) {
            put('0' + (int) (number / unit % 10));
        }
    }

    private static void putText(long text) {
        for (; Machine.loadByte(text) != 0; text++) {
            put(Machine.loadByte(text));
        }
    }

    private static void put(int oneByte) {
        Machine.storeByte(cursor++, oneByte);
        if (cursor == END_OF_BUFFER) {
            flush();
        }
    }

    private static void flush() {
        for (long at = BUFFER; at < cursor && file >= 0; ) {
            // write
            long written = Machine.systemCall(1, 64, file, at, cursor - at, 0);
            file = written > 0 ? file : -1;
            at += written;
        }
        cursor = BUFFER;
    }
}
