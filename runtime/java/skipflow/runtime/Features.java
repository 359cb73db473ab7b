package skipflow.runtime;

/** What a program may use. The compiler changes an answer to false if no code for that can be reached. */
public final class Features {
    private Features() {}

    /** Whether the program opens, makes, moves or deletes any file. */
    static boolean usesFiles() {
        return true;
    }

    static boolean hasWeakReferences() {
        return true;
    }

    /** Whether the program can tell the capacity of a {@code StringBuilder}. */
    public static boolean asksCapacity() {
        return true;
    }

    /**
     * Whether the program is sure to end at once, so that it needs no timer and no signal handlers. The optimiser
     * answers this one; the body only gives false in a way that no analysis can tell.
     */
    static boolean isBrief() {
        return Os.heapLimit() == 0;
    }
}
