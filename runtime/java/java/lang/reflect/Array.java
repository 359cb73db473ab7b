package java.lang.reflect;

import java.util.Objects;
import skipflow.runtime.Generated;
import skipflow.runtime.Intrinsics;
import skipflow.support.Boxes;
import skipflow.support.Entries;

/** Arrays whose element types are known only at run time. */
public final class Array {
    private Array() {}

    public static Object newInstance(Class<?> elementType, int length) {
        Objects.requireNonNull(elementType);
        if (length < 0) {
            throw new NegativeArraySizeException(Integer.toString(length));
        }
        if (elementType == void.class) {
            throw new IllegalArgumentException();
        }
        Object array = Generated.newArray(elementType, length);
        if (array == null) {
            String name = elementType.getTypeName() + "[]";
            throw Entries.lacking("The class " + name, Entries.of(name, ""));
        }
        if (Generated.isTraced()) {
            Entries.report(Entries.of(array.getClass().getTypeName(), ""));
        }
        return array;
    }

    public static Object newInstance(Class<?> elementType, int... lengths) {
        if (lengths.length == 0) {
            throw new IllegalArgumentException("Wrong number of dimensions");
        }
        Class<?>[] elementTypes = new Class<?>[lengths.length];
        for (int level = lengths.length - 1; level >= 0; level--) {
            elementTypes[level] = elementType;
            // This refuses a negative length even below an empty level.
            elementType = newInstance(elementType, Math.min(lengths[level], 0)).getClass();
        }
        return nested(elementTypes, lengths, 0);
    }

    private static Object nested(Class<?>[] elementTypes, int[] lengths, int level) {
        Object array = newInstance(elementTypes[level], lengths[level]);
        for (int i = 0; level + 1 < lengths.length && i < lengths[level]; i++) {
            ((Object[]) array)[i] = nested(elementTypes, lengths, level + 1);
        }
        return array;
    }

    public static int getLength(Object array) {
        if (!array.getClass().isArray()) {
            throw new IllegalArgumentException("Argument is not an array");
        }
        return Intrinsics.arrayLength(array);
    }

    public static Object get(Object array, int index) {
        checkIndex(array, index);
        return switch (array) {
            case boolean[] elements -> elements[index];
            case byte[] elements -> elements[index];
            case char[] elements -> elements[index];
            case short[] elements -> elements[index];
            case int[] elements -> elements[index];
            case long[] elements -> elements[index];
            case float[] elements -> elements[index];
            case double[] elements -> elements[index];
            default -> ((Object[]) array)[index];
        };
    }

    public static boolean getBoolean(Object array, int index) {
        return Boxes.toBoolean(getAs(array, index, boolean.class));
    }

    public static byte getByte(Object array, int index) {
        return Boxes.toByte(getAs(array, index, byte.class));
    }

    public static char getChar(Object array, int index) {
        return Boxes.toChar(getAs(array, index, char.class));
    }

    public static short getShort(Object array, int index) {
        return Boxes.toShort(getAs(array, index, short.class));
    }

    public static int getInt(Object array, int index) {
        return Boxes.toInt(getAs(array, index, int.class));
    }

    public static long getLong(Object array, int index) {
        return Boxes.toLong(getAs(array, index, long.class));
    }

    public static float getFloat(Object array, int index) {
        return Boxes.toFloat(getAs(array, index, float.class));
    }

    public static double getDouble(Object array, int index) {
        return Boxes.toDouble(getAs(array, index, double.class));
    }

    public static void set(Object array, int index, Object value) {
        checkIndex(array, index);
        if (array instanceof Object[] elements) {
            try {
                elements[index] = value;
            } catch (ArrayStoreException refusal) {
                throw new IllegalArgumentException("array element type mismatch");
            }
        } else if (value == null) {
            throw new IllegalArgumentException();
        } else {
            setPrimitive(array, index, value);
        }
    }

    public static void setBoolean(Object array, int index, boolean value) {
        setPrimitive(array, index, value);
    }

    public static void setByte(Object array, int index, byte value) {
        setPrimitive(array, index, value);
    }

    public static void setChar(Object array, int index, char value) {
        setPrimitive(array, index, value);
    }

    public static void setShort(Object array, int index, short value) {
        setPrimitive(array, index, value);
    }

    public static void setInt(Object array, int index, int value) {
        setPrimitive(array, index, value);
    }

    public static void setLong(Object array, int index, long value) {
        setPrimitive(array, index, value);
    }

    public static void setFloat(Object array, int index, float value) {
        setPrimitive(array, index, value);
    }

    public static void setDouble(Object array, int index, double value) {
        setPrimitive(array, index, value);
    }

    private static Object getAs(Object array, int index, Class<?> primitive) {
        if (array instanceof Object[]) {
            throw new IllegalArgumentException("Argument is not an array of primitive type");
        }
        return fitting(get(array, index), primitive);
    }

    private static void setPrimitive(Object array, int index, Object box) {
        checkIndex(array, index);
        switch (array) {
            case boolean[] elements -> elements[index] = Boxes.toBoolean(fitting(box, boolean.class));
            case byte[] elements -> elements[index] = Boxes.toByte(fitting(box, byte.class));
            case char[] elements -> elements[index] = Boxes.toChar(fitting(box, char.class));
            case short[] elements -> elements[index] = Boxes.toShort(fitting(box, short.class));
            case int[] elements -> elements[index] = Boxes.toInt(fitting(box, int.class));
            case long[] elements -> elements[index] = Boxes.toLong(fitting(box, long.class));
            case float[] elements -> elements[index] = Boxes.toFloat(fitting(box, float.class));
            case double[] elements -> elements[index] = Boxes.toDouble(fitting(box, double.class));
            default -> throw new IllegalArgumentException("Argument is not an array of primitive type");
        }
    }

    private static Object fitting(Object box, Class<?> primitive) {
        if (!Boxes.fits(box, primitive)) {
            throw new IllegalArgumentException("argument type mismatch");
        }
        return box;
    }

    private static void checkIndex(Object array, int index) {
        if (index >= getLength(array) || index < 0) {
            throw new ArrayIndexOutOfBoundsException();
        }
    }
}
