package skipflow.runtime;

/**
 * Operations that the compiler and the interpreter both provide.
 * They check nothing: no argument may be null or out of range.
 */
public final class Intrinsics {
    private Intrinsics() {}

    public static native Class<?> classOf(Object object);

    /** The name as {@code Class.getName} spells it. */
    public static native String className(Class<?> type);

    /** Null for {@code Object} and interfaces. */
    public static native Class<?> superclassOf(Class<?> type);

    public static native boolean isInterface(Class<?> type);

    public static native boolean isArray(Class<?> type);

    /** Whether an object of class {@code sub} is an instance of {@code sup}. */
    public static native boolean isSubclass(Class<?> sub, Class<?> sup);

    /** Not negative, and fixed for the object's life. */
    public static native int identityHash(Object object);

    public static native int arrayLength(Object array);

    /** A shallow copy of an object or an array. */
    public static native Object cloneObject(Object object);

    /** A new array of the same class: the elements from {@code from} on, then zeros or nulls up to {@code length}. */
    public static native Object copyOfRange(Object array, int from, int length);

    /** The ranges may overlap. The target's element type must admit every element copied. */
    public static native void copyElements(Object source, int from, Object target, int to, int count);

    /** How far into the two ranges the first difference lies, or -1. */
    public static native int mismatch(byte[] left, int leftFrom, byte[] right, int rightFrom, int count);

    /** The first index from {@code from} and below {@code to} that holds the low byte of {@code value}, or -1. */
    public static native int indexOfByte(byte[] bytes, int from, int to, int value);

    public static native char charOf(String text, int index);

    public static native int floatToBits(float value);

    public static native float floatFromBits(int bits);

    public static native long doubleToBits(double value);

    public static native double doubleFromBits(long bits);

    public static native double squareRoot(double value);

    public static native int leadingZeros(long value);

    public static native int trailingZeros(long value);

    public static native long multiplyHighUnsigned(long left, long right);
}
