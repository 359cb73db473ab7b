package skipflow.runtime;

/**
 * The whole boundary to the system. A negative result is {@code -errno}; paths are UTF-8 without a final NUL. Ranges
 * of buffers are the caller's to check.
 */
public final class Os {
    /** Modes of {@link #open}. All but the first create the file. */
    public static final int READ = 0, TRUNCATE = 1, APPEND = 2, CREATE_NEW = 3, READ_WRITE = 4;

    /** Results of {@link #fileKind}. */
    public static final int FILE = 1, DIRECTORY = 2, OTHER = 3;

    static final int OUTPUT_CAPACITY = 8192;

    /** Events for {@link #awaitReady}. */
    static final int READABLE = 1, WRITABLE = 4;

    private static final int AT_FDCWD = -100;
    private static final int AT_REMOVEDIR = 0x200;
    private static final int O_WRONLY = 1, O_RDWR = 2, O_CREAT = 0x40, O_EXCL = 0x80, O_TRUNC = 0x200, O_APPEND = 0x400;
    private static final int TCGETS = 0x5401, FIONREAD = 0x541B;
    private static final int EINTR = 4, EISDIR = 21;
    private static final int ITIMER_REAL = 0;
    private static final int FLUSH_DELAY_MICROS = 40_000;
    private static final int SIG_IGN = 1;
    private static final int CLOCK_REALTIME = 0, CLOCK_MONOTONIC = 1;
    private static final int PAGE = 4096;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** The handler of the timer's signal clears this. */
    static boolean isTimerSet;

    private Os() {}

    public static int read(int fd, byte[] buffer, int from, int count) {
        return (int) Machine.systemCall(0, 63, fd, Machine.addressOf(buffer) + Layouts.ELEMENTS + from, count, 0);
    }

    /** May write only a part. */
    public static int write(int fd, byte[] buffer, int from, int count) {
        return (int) Machine.systemCall(1, 64, fd, Machine.addressOf(buffer) + Layouts.ELEMENTS + from, count, 0);
    }

    /** Sets a byte of a buffer that lies outside the heap, so that printing works when the heap is full. */
    static void putOutput(int index, int oneByte) {
        Machine.storeByte(Memory.OUTPUT + index, oneByte);
    }

    /** May write only a part. */
    static int writeOutput(int fd, int from, int to) {
        return (int) Machine.systemCall(1, 64, fd, Memory.OUTPUT + from, to - from, 0);
    }

    /** Sees to it that the timer's signal comes soon. Gives zero, unless there is no timer. */
    static int setTimer() {
        if (isTimerSet) {
            return 0;
        }
        isTimerSet = true;
        Machine.storeWord(Memory.TIMER + 24, FLUSH_DELAY_MICROS);
        return (int) Machine.systemCall(38, 103, ITIMER_REAL, Memory.TIMER, 0, 0);
    }

    /** Waits until a standard stream that was not ready for the event may be. */
    static void awaitReady(int fd, int event) {
        long request = Memory.POLLED + 8 * event;
        Machine.storeLong(request, (long) event << 32 | fd);
        // ppoll
        Machine.systemCall(271, 73, request, 1, 0, 0);
    }

    /** From now on a write to a closed pipe fails, and does not end the program. */
    static void ignoreClosedPipes() {
        Machine.clear(Memory.scratch(), 32);
        Machine.storeWord(Memory.scratch(), SIG_IGN);
        Machine.systemCall(13, 134, Signals.BROKEN_PIPE, Memory.scratch(), 0, 8);
    }

    public static int open(byte[] path, int mode) {
        int flags = switch (mode) {
            case READ -> 0;
            case TRUNCATE -> O_CREAT | O_WRONLY | O_TRUNC;
            case APPEND -> O_CREAT | O_WRONLY | O_APPEND;
            case CREATE_NEW -> O_CREAT | O_WRONLY | O_EXCL;
            default -> O_CREAT | O_RDWR;
        };
        return (int) Machine.systemCall(257, 56, AT_FDCWD, terminated(path), flags, 0666);
    }

    public static int close(int fd) {
        return (int) Machine.systemCall(3, 57, fd, 0, 0, 0);
    }

    public static long seek(int fd, long offset, int whence) {
        return Machine.systemCall(8, 62, fd, offset, whence, 0);
    }

    public static int truncate(int fd, long length) {
        return (int) Machine.systemCall(77, 46, fd, length, 0, 0);
    }

    /** The bytes that can be read without waiting. */
    public static int available(int fd) {
        int result = (int) Machine.systemCall(16, 29, fd, FIONREAD, Memory.scratch(), 0);
        return result < 0 ? result : (int) Machine.loadWord(Memory.scratch());
    }

    public static boolean isTerminal(int fd) {
        return Machine.systemCall(16, 29, fd, TCGETS, Memory.scratch(), 0) == 0;
    }

    public static int fileKind(byte[] path) {
        int result = stat(path);
        if (result < 0) {
            return result;
        }
        int format = Machine.loadChar(Memory.scratch() + Machine.byProcessor(24, 16)) >> 12;
        return format == 8 ? FILE : format == 4 ? DIRECTORY : OTHER;
    }

    public static long fileSize(byte[] path) {
        int result = stat(path);
        return result < 0 ? result : Machine.loadLong(Memory.scratch() + 48);
    }

    public static long modifiedMillis(byte[] path) {
        int result = stat(path);
        return result < 0 ? result : millisAt(Memory.scratch() + 88);
    }

    private static int stat(byte[] path) {
        return (int) Machine.systemCall(262, 79, AT_FDCWD, terminated(path), Memory.scratch(), 0);
    }

    public static int access(byte[] path, int rwx) {
        return (int) Machine.systemCall(269, 48, AT_FDCWD, terminated(path), rwx, 0);
    }

    /** Deletes a file or an empty folder. */
    public static int delete(byte[] path) {
        long name = terminated(path);
        int result = (int) Machine.systemCall(263, 35, AT_FDCWD, name, 0, 0);
        return result == -EISDIR ? (int) Machine.systemCall(263, 35, AT_FDCWD, name, AT_REMOVEDIR, 0) : result;
    }

    public static int makeDirectory(byte[] path) {
        return (int) Machine.systemCall(258, 34, AT_FDCWD, terminated(path), 0777, 0);
    }

    public static int rename(byte[] from, byte[] to) {
        return (int) Machine.systemCall(264, 38, AT_FDCWD, terminated(from), AT_FDCWD, terminated(to));
    }

    /** The names in a folder but for "." and "..", each ended by NUL; null on failure. */
    public static byte[] list(byte[] path) {
        int fd = open(path, READ);
        if (fd < 0) {
            return null;
        }
        byte[] names = new byte[PAGE];
        int size = 0;
        long filled;
        // getdents64
        while ((filled = Machine.systemCall(217, 61, fd, Memory.scratch(), PAGE, 0)) > 0) {
            if (names.length - size < PAGE) {
                names = (byte[]) Intrinsics.copyOfRange(names, 0, 2 * names.length);
            }
            long end = Memory.scratch() + filled;
            for (long entry = Memory.scratch(); entry < end; entry += Machine.loadChar(entry + 16)) {
                long name = entry + 19;
                if (Machine.loadChar(name) != '.' && (Machine.loadWord(name) & 0xFF_FFFF) != ('.' << 8 | '.')) {
                    do {
                        names[size++] = (byte) Machine.loadByte(name);
                    } while (Machine.loadByte(name++) != 0);
                }
            }
        }
        close(fd);
        return filled < 0 ? null : (byte[]) Intrinsics.copyOfRange(names, 0, size);
    }

    /** The target of a symbolic link, or null if the path names none. */
    public static byte[] readLink(byte[] path) {
        long length = Machine.systemCall(267, 78, AT_FDCWD, terminated(path), Memory.scratch(), PAGE - 1);
        if (length < 0) {
            return null;
        }
        Machine.storeByte(Memory.scratch() + length, 0);
        return bytesAt(Memory.scratch());
    }

    /** Empty if the folder is gone. */
    public static byte[] workingDirectory() {
        long text = Memory.scratch();
        return Machine.systemCall(79, 17, text, PAGE, 0, 0) < 0 ? new byte[0] : bytesAt(text);
    }

    /** Without the program's own name. */
    public static int argumentCount() {
        return (int) Machine.loadWord(Start.processStack) - 1;
    }

    public static byte[] argument(int index) {
        return bytesAt(Machine.loadLong(Start.processStack + 16 + 8L * index));
    }

    /** {@code NAME=value}, or null past the last. */
    public static byte[] environmentEntry(int index) {
        for (long slot = Start.processStack + 24 + 8L * argumentCount(); Machine.loadLong(slot) != 0; slot += 8) {
            if (index-- == 0) {
                return bytesAt(Machine.loadLong(slot));
            }
        }
        return null;
    }

    public static long currentTimeMillis() {
        Machine.systemCall(228, 113, CLOCK_REALTIME, Memory.scratch(), 0, 0);
        return millisAt(Memory.scratch());
    }

    /** Since 1970. */
    public static long currentTimeNanos() {
        return nanosOf(CLOCK_REALTIME);
    }

    public static long nanoTime() {
        return nanosOf(CLOCK_MONOTONIC);
    }

    private static long nanosOf(int clock) {
        Machine.systemCall(228, 113, clock, Memory.scratch(), 0, 0);
        return Machine.loadLong(Memory.scratch()) * NANOS_PER_SECOND + Machine.loadLong(Memory.scratch() + 8);
    }

    public static void sleep(long nanos) {
        Machine.storeLong(Memory.scratch(), nanos / NANOS_PER_SECOND);
        Machine.storeLong(Memory.scratch() + 8, nanos % NANOS_PER_SECOND);
        // A signal ends the sleep, and leaves the time that remains in place of the request.
        while (Machine.systemCall(35, 101, Memory.scratch(), Memory.scratch(), 0, 0) == -EINTR) {}
    }

    /** Ends the program at once, without flushing. */
    public static void exit(int status) {
        while (true) {
            Machine.systemCall(231, 94, status, 0, 0, 0);
        }
    }

    public static void collectGarbage() {
        if (Generated.hasThreads()) {
            SharedHeap.collect();
        } else {
            Heap.collect();
        }
    }

    /** Changes with each collection. */
    public static int collectionCount() {
        return Heap.collections;
    }

    public static long heapUsed() {
        return Machine.isBounded() ? Heap.cursor - Memory.BOUNDED_HEAP : Heap.survived + Heap.allocated;
    }

    public static long heapSize() {
        return Machine.isBounded() ? heapLimit() : Heap.extent;
    }

    public static long heapLimit() {
        return Machine.isBounded() ? Machine.heapLimit() : Heap.capacity;
    }

    private static long millisAt(long timespec) {
        return Machine.loadLong(timespec) * 1000 + Machine.loadLong(timespec + 8) / 1_000_000;
    }

    /** The address of a copy that ends in NUL, which keeps the copy alive. A path with a NUL in it names no file. */
    static long terminated(byte[] path) {
        byte[] copy = new byte[path.length + 1];
        for (int index = 0; index < path.length; index++) {
            if (path[index] == 0) {
                copy[0] = 0;
                break;
            }
            copy[index] = path[index];
        }
        return Machine.addressOf(copy) + Layouts.ELEMENTS;
    }

    private static byte[] bytesAt(long text) {
        int length = 0;
        while (Machine.loadByte(text + length) != 0) {
            length++;
        }
        byte[] bytes = new byte[length];
        for (int index = 0; index < length; index++) {
            bytes[index] = (byte) Machine.loadByte(text + index);
        }
        return bytes;
    }
}
