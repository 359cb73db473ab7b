package skipflow.runtime;

/**
 * The shapes of objects. An object begins with the address of its type; an array goes on with its length.
 *
 * <p>A type's layout record is a list of words. The first is the size of an instance or, for an array, the base-two
 * logarithm of the size of an element. Then come the start and end offsets of each run of references, and a zero.
 */
final class Layouts {
    static final int LENGTH = 4;
    static final int ELEMENTS = 8;
    static final int SMALLEST_INSTANCE = 8;

    private Layouts() {}

    /** A multiple of 8. */
    static long sizeOf(long object) {
        long shape = Machine.loadWord(Machine.layoutOf(Machine.loadWord(object)));
        if (shape >= SMALLEST_INSTANCE) {
            return shape;
        }
        return (Machine.loadWord(object + LENGTH) << shape) + (ELEMENTS + 7) & -8;
    }
}
