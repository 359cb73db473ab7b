package skipflow.runtime;

/** Methods whose bodies the compiler writes for each program. */
public final class Generated {
    private Generated() {}

    /** Initialises the main class and calls its {@code main}, in whichever form it has. */
    static native void main();

    /** Only for use as a condition, where the compiler leaves out the code that it rules out. */
    public static native boolean hasStackTraces();

    /** A fresh array of an enum's constants, or null if the class is no enum. */
    public static native Object[] enumConstants(Class<?> type);

    /** A fresh array of the string literals in the application's code. */
    public static native String[] stringLiterals();
}
