package skipflow.support;

/** Unboxing followed by widening, as reflection does it. It makes no boxes, so a program has only those that it uses. */
public final class Boxes {
    private Boxes() {}

    /** Whether a variable of this type can be given the value. */
    public static boolean fits(Object value, Class<?> type) {
        return type.isPrimitive() ? widens(primitiveOf(value), type) : value == null || type.isInstance(value);
    }

    /** Whether {@code from} is the primitive type {@code to}, or widens to it. */
    public static boolean widens(Class<?> from, Class<?> to) {
        return from == to || rank(from) > 0 && rank(from) < rank(to) && to != char.class;
    }

    private static int rank(Class<?> type) {
        return type == byte.class ? 1
                : type == short.class || type == char.class ? 2
                : type == int.class ? 3
                : type == long.class ? 4
                : type == float.class ? 5
                : type == double.class ? 6
                : 0;
    }

    /** Null for what is no box. */
    private static Class<?> primitiveOf(Object value) {
        return value instanceof Integer ? int.class
                : value instanceof Long ? long.class
                : value instanceof Double ? double.class
                : value instanceof Boolean ? boolean.class
                : value instanceof Character ? char.class
                : value instanceof Float ? float.class
                : value instanceof Short ? short.class
                : value instanceof Byte ? byte.class
                : null;
    }

    /** This and the rest take only a box that fits. */
    public static boolean toBoolean(Object box) {
        return (Boolean) box;
    }

    public static byte toByte(Object box) {
        return (Byte) box;
    }

    public static char toChar(Object box) {
        return (Character) box;
    }

    public static short toShort(Object box) {
        return box instanceof Short value ? value.shortValue() : toByte(box);
    }

    public static int toInt(Object box) {
        if (box instanceof Character value) {
            return value;
        }
        return box instanceof Integer value ? value.intValue() : toShort(box);
    }

    public static long toLong(Object box) {
        return box instanceof Long value ? value.longValue() : toInt(box);
    }

    public static float toFloat(Object box) {
        return box instanceof Float value ? value.floatValue() : toLong(box);
    }

    public static double toDouble(Object box) {
        if (box instanceof Float value) {
            return value;
        }
        return box instanceof Double value ? value.doubleValue() : toLong(box);
    }
}
