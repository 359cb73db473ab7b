package skipflow.runtime;

/**
 * Finds the active calls, and what is known of each. A site is the address of an entry in the table that the compiler's
 * frames.rs describes. The interpreter has no such table, and answers the three methods that are not private itself.
 */
final class Frames {
    /** The parts of a frame that {@link #text} gives. */
    static final int CLASS = 0;
    static final int METHOD = 1;
    static final int FILE = 2;

    private static final int CALLER = 3;
    private static final int WORD = 4;
    private static final int ENTRY = 3 * WORD;

    private Frames() {}

    /** Counts up to {@code most} of the calls that are not hidden, and stores their sites if there is somewhere to. */
    static int walk(int[] sites, int most) {
        int count = 0;
        for (long frame = Machine.framePointer(); frame != 0 && count < most; frame = Machine.loadLong(frame)) {
            long site = siteOf(Machine.loadLong(frame + 8));
            // One frame holds several calls if some were inlined.
            while (site != 0 && Machine.loadWord(site + 2 * WORD) != 0 && count < most) {
                if (sites != null) {
                    sites[count] = (int) site;
                }
                count++;
                long caller = follow(site + 2 * WORD) + CALLER * WORD;
                site = Machine.loadWord(caller) == 0 ? 0 : follow(caller);
            }
        }
        return count;
    }

    static int line(int site) {
        return (int) Machine.loadWord(site + WORD);
    }

    /** A name in UTF-8. */
    static byte[] text(int site, int part) {
        long text = follow(follow(site + 2 * WORD) + part * WORD);
        byte[] bytes = new byte[(int) Machine.loadWord(text)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Machine.loadByte(text + WORD + i);
        }
        return bytes;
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

    private static long follow(long pointer) {
        return Machine.callSitesEnd() + Machine.loadWord(pointer);
    }
}
