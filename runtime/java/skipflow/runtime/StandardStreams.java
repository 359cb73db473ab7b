package skipflow.runtime;

/** One buffer for standard output and standard error, which keeps the two in order. */
public final class StandardStreams {
    private static final int EAGAIN = 11;
    private static final int EPIPE = 32;
    private static final int KILLED_BY_SIGPIPE = 141;

    private static int size;

    /** The stream that the buffer holds bytes of; zero before the first write. */
    private static int current;

    private static boolean flushesLines;

    private StandardStreams() {}

    public static void write(int fd, int oneByte) {
        if (fd != current || size == Os.OUTPUT_CAPACITY) {
            prepare(fd);
        }
        Os.putOutput(size++, oneByte);
        if (flushesLines && (byte) oneByte == '\n') {
            flush();
        }
    }

    private static void prepare(int fd) {
        flush();
        flushesLines = fd == 2 || Os.isTerminal(fd);
        current = fd;
    }

    public static void write(int fd, byte[] bytes, int from, int count) {
        for (int index = 0; index < count; index++) {
            write(fd, bytes[from + index]);
        }
    }

    /** Writes UTF-8, with a question mark for half a surrogate pair. */
    public static void print(int fd, String text) {
        int length = text.length();
        for (int index = 0; index < length; ) {
            int code = Intrinsics.charOf(text, index++);
            if (code >> 11 == 0xD800 >> 11) {
                int low = code < 0xDC00 && index < length ? Intrinsics.charOf(text, index) : 0;
                if (low >> 10 == 0xDC00 >> 10) {
                    code = (code << 10) + low + (0x10000 - (0xD800 << 10) - 0xDC00);
                    index++;
                } else {
                    code = '?';
                }
            }
            // Each byte that is split off leaves the first with one more leading one, and one bit less of room.
            int shift = 0;
            int lead = 0;
            for (int room = 0x80; code >= room; room = shift == 6 ? 0x800 : room << 5) {
                shift += 6;
                lead = lead >> 1 | 0xC0;
            }
            for (int next = lead | code >> shift; shift >= 0; next = 0x80 | code >> shift & 0x3F) {
                write(fd, next);
                shift -= 6;
            }
        }
    }

    /** Output that cannot be written is dropped, as {@code PrintStream} does; a closed pipe ends the program. */
    public static void flush() {
        for (int done = 0; done < size; ) {
            int written = Os.writeOutput(current, done, size);
            if (written > 0) {
                done += written;
            } else if (written == -EPIPE) {
                Os.exit(KILLED_BY_SIGPIPE);
            } else if (written != -EAGAIN) {
                break;
            }
        }
        size = 0;
    }

    /** Reads standard input, once any prompt has been shown. */
    public static int read(byte[] bytes, int from, int count) {
        flush();
        return Os.read(0, bytes, from, count);
    }
}
