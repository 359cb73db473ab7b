package skipflow.runtime;

/**
 * Records and names the active calls, in a build with stack traces. A site is the address of an entry in the table that
 * the compiler's frames.rs describes.
 */
public final class StackTraces {
    /** As on the JDK. */
    private static final int MOST_FRAMES = 1024;
    /** Leaves room for the frames that make the exception, which are dropped later. */
    private static final int MOST_SITES = MOST_FRAMES + 32;
    private static final int WORD = 4;
    private static final int ENTRY = 3 * WORD;

    private StackTraces() {}

    /** The sites of the active calls that are not hidden, innermost first. */
    public static int[] capture() {
        int[] sites = new int[walk(null)];
        walk(sites);
        return sites;
    }

    /** Counts the sites, and stores them if there is somewhere to. */
    private static int walk(int[] sites) {
        int count = 0;
        for (long frame = Machine.framePointer(); frame != 0 && count < MOST_SITES; frame = Machine.loadLong(frame)) {
            long site = siteOf(Machine.loadLong(frame + 8));
            if (site != 0 && Machine.loadWord(site + 2 * WORD) != 0) {
                if (sites != null) {
                    sites[count] = (int) site;
                }
                count++;
            }
        }
        return count;
    }

    /** Zero for an address outside the program's code, such as that to which a signal handler would return. */
    private static long siteOf(long returnAddress) {
        long table = Machine.callSitesEnd();
        long low = 0;
        long high = returnAddress < Memory.GUARD ? Machine.loadWord(table) : 0;
        while (low < high) {
            long middle = low + high >> 1;
            if (Machine.loadWord(table + WORD + middle * ENTRY) <= returnAddress) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? 0 : table + WORD + (low - 1) * ENTRY;
    }

    /** The frames of what was captured for {@code thrown}, from where it was made. */
    public static StackTraceElement[] describe(int[] sites, Throwable thrown) {
        int first = 0;
        while (first < sites.length && isMaking(frameAt(sites[first]), thrown)) {
            first++;
        }
        // The JDK makes these once the initialiser has ended.
        boolean isOfInitializer = thrown instanceof ExceptionInInitializerError || thrown instanceof NoClassDefFoundError;
        if (isOfInitializer && first < sites.length && frameAt(sites[first]).getMethodName().equals("<clinit>")) {
            first++;
        }
        StackTraceElement[] frames = new StackTraceElement[Math.min(sites.length - first, MOST_FRAMES)];
        for (int i = 0; i < frames.length; i++) {
            frames[i] = frameAt(sites[first + i]);
        }
        return frames;
    }

    private static boolean isMaking(StackTraceElement frame, Throwable thrown) {
        if (frame.getMethodName().equals("<init>") || frame.getMethodName().equals("fillInStackTrace")) {
            for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
                if (type.getName().equals(frame.getClassName())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static StackTraceElement frameAt(long site) {
        long record = follow(site + 2 * WORD);
        int line = (int) Machine.loadWord(site + WORD);
        return new StackTraceElement(text(record), text(record + WORD), text(record + 2 * WORD), line);
    }

    private static long follow(long pointer) {
        return Machine.callSitesEnd() + Machine.loadWord(pointer);
    }

    private static String text(long pointer) {
        long text = follow(pointer);
        byte[] bytes = new byte[(int) Machine.loadWord(text)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Machine.loadByte(text + WORD + i);
        }
        return new String(bytes);
    }
}
