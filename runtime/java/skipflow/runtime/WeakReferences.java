package skipflow.runtime;

/**
 * The collector's part of {@code java.lang.ref}: it does not trace a referent, and clears those that nothing else has
 * kept alive. A {@code ReferenceQueue} finds out by itself which of its references that happened to.
 *
 * <p>The layout record of a {@code Reference} begins with an empty run, which tells whether it is soft. The object has
 * its referent right after the header, and then a word that chains the references that a collection has met.
 */
final class WeakReferences {
    private static final long WEAK_RUN = 4L << 32 | 4, SOFT_RUN = 8L << 32 | 8;
    private static final int REFERENT = 4, LINK = 8;

    /** Set for the collection that is the last before an {@code OutOfMemoryError}. */
    static boolean clearsSoftOnes;

    private static long found;

    private WeakReferences() {}

    static boolean isReference(long layout) {
        long firstRun = Machine.loadLong(layout + 4);
        return firstRun == WEAK_RUN || firstRun == SOFT_RUN;
    }

    /** For each object that is marked. Gives its referent if that is to be marked too, and otherwise zero. */
    static long discover(long object, long layout) {
        long firstRun = Machine.loadLong(layout + 4);
        if (firstRun == SOFT_RUN && !clearsSoftOnes) {
            return Machine.loadWord(object + REFERENT);
        }
        if (firstRun == WEAK_RUN || firstRun == SOFT_RUN) {
            Machine.storeWord(object + LINK, found);
            found = object;
        }
        return 0;
    }

    /** Once all marking is done. */
    static void clearUnmarked() {
        for (; found != 0; found = Machine.loadWord(found + LINK)) {
            long referent = Machine.loadWord(found + REFERENT);
            if (referent >= Memory.HEAP && Granules.find(Granules.USED, referent, referent + 1) != referent) {
                Machine.storeWord(found + REFERENT, 0);
            }
        }
    }
}
