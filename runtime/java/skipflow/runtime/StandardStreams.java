package skipflow.runtime;

/**
 * One buffer for standard output and standard error, which keeps the two in order.
 *
 * <p>Whatever is left in it is flushed by a timer's {@link Signals signal}, which can come between any two steps of a
 * write. So the handler only moves {@link #done} up to {@link #size}, and a write stores a byte before it counts it.
 */
public final class StandardStreams {
    private static final int EAGAIN = 11;
    private static final int EPIPE = 32;
    private static final int KILLED_BY_SIGPIPE = 128 + Signals.BROKEN_PIPE;

    /** Only in a program with threads. */
    static Mutex lock;

    private static int size;

    /** How many bytes of the buffer have been written. */
    private static int done;

    /** The stream that the buffer holds bytes of; zero before the first write. */
    private static int current;

    private static boolean isFlushing;

    /** Whether the program has asked for errors, and so should hear of a closed pipe and not be ended by it. */
    private static boolean isWatched;

    private static int outputError;
    private static int errorError;

    private StandardStreams() {}

    public static void write(int fd, int oneByte) {
        begin();
        put(fd, oneByte);
        end();
    }

    public static void write(int fd, byte[] bytes, int from, int count) {
        begin();
        for (int index = 0; index < count; index++) {
            put(fd, bytes[from + index]);
        }
        end();
    }

    /** Writes UTF-8, with a question mark for half a surrogate pair. */
    public static void print(int fd, String text) {
        begin();
        for (int index = 0; index < text.length(); ) {
            int code = Intrinsics.charOf(text, index++);
            if (code >> 11 == 0xD800 >> 11) {
                int low = code < 0xDC00 && index < text.length() ? Intrinsics.charOf(text, index) : 0;
                if (low >> 10 == 0xDC00 >> 10) {
                    code = (code << 10) + low + (0x10000 - (0xD800 << 10) - 0xDC00);
                    index++;
                } else {
                    code = '?';
                }
            }
            int bytes = code < 0x80 ? code : encode(code);
            do {
                put(fd, bytes);
                bytes >>>= 8;
            } while (bytes != 0);
        }
        end();
    }

    /** The UTF-8 of a code point beyond ASCII, with its first byte lowest. */
    private static int encode(int code) {
        // Each byte that is split off leaves the first with one more leading one, and one bit less of room.
        int rest = 0;
        int room = 0x40;
        do {
            rest = (rest | 0x80 | code & 0x3F) << 8;
            code >>= 6;
            room >>= 1;
        } while (code >= room);
        return rest | 0x100 - 2 * room | code;
    }

    private static void begin() {
        if (Generated.hasThreads()) {
            Processor.reserveStack();
            lock.lock();
        }
    }

    private static void put(int fd, int oneByte) {
        if (fd != current || size == Os.OUTPUT_CAPACITY) {
            empty();
            current = fd;
        }
        int index = size;
        Os.putOutput(index, oneByte);
        size = index + 1;
        if (fd == 2 && (byte) oneByte == '\n') {
            empty();
        }
    }

    private static void end() {
        if (!Features.isBrief() && Os.setTimer() != 0) {
            empty();
        }
        if (Generated.hasThreads()) {
            lock.unlock();
        }
    }

    public static void flush() {
        if (Generated.hasThreads()) {
            // A thread that is stuck on a full pipe must not hold up those that have printed nothing.
            if (done == size) {
                return;
            }
            begin();
        }
        empty();
        if (Generated.hasThreads()) {
            lock.unlock();
        }
    }

    /** For a signal handler. False if other code is at work on the buffer. */
    static boolean tryFlush() {
        if (Generated.hasThreads()) {
            if (lock == null || !lock.tryLock()) {
                return false;
            }
            empty();
            lock.unlock();
        } else {
            drain();
        }
        return true;
    }

    private static void empty() {
        drain();
        size = 0;
        done = 0;
    }

    /**
     * Output that cannot be written is dropped, as {@code PrintStream} does. A closed pipe ends the program if nothing
     * else that it does could be missed.
     */
    private static void drain() {
        if (!Features.isBrief() && isFlushing) {
            return;
        }
        isFlushing = true;
        while (done < size) {
            int written = Os.writeOutput(current, done, size);
            if (written >= 0) {
                done += written;
                if (Generated.hasThreads()) {
                    Signals.stalls = 0;
                }
            } else if (written == -EAGAIN) {
                Os.awaitReady(current, Os.WRITABLE);
            } else if (written == -EPIPE && !outlivesPipes() && !isWatched) {
                Os.exit(KILLED_BY_SIGPIPE);
            } else {
                done = size;
                if (current == 1) {
                    outputError = written;
                } else {
                    errorError = written;
                }
            }
        }
        isFlushing = false;
    }

    static boolean outlivesPipes() {
        return Generated.hasThreads() || Features.usesFiles();
    }

    /** Gives the last error of the stream since the previous call as {@code -errno}, or zero. */
    public static int takeError(int fd, boolean flushesFirst) {
        if (!isWatched) {
            isWatched = true;
            Os.ignoreClosedPipes();
        }
        if (flushesFirst) {
            flush();
        }
        int error = fd == 1 ? outputError : errorError;
        if (fd == 1) {
            outputError = 0;
        } else {
            errorError = 0;
        }
        return error;
    }

    /** Reads standard input, once any prompt has been shown. Gives zero at its end, or {@code -errno}. */
    public static int read(byte[] bytes, int from, int count) {
        flush();
        int got;
        while ((got = Os.read(0, bytes, from, count)) == -EAGAIN) {
            Os.awaitReady(0, Os.READABLE);
        }
        return got;
    }
}
