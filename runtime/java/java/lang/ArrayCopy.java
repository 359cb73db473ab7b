package java.lang;

import skipflow.runtime.Intrinsics;

/** The slow paths of {@link System#arraycopy}. */
final class ArrayCopy {
    private ArrayCopy() {}

    /** Passes only two arrays of references. */
    static void checkTypes(Object source, Object target) {
        if (!source.getClass().isArray()) {
            throw refusal("source type " + source.getClass().getName() + " is not an array");
        }
        if (!target.getClass().isArray()) {
            throw refusal("destination type " + target.getClass().getName() + " is not an array");
        }
        if (!(source instanceof Object[] && target instanceof Object[])) {
            throw mismatch(kind(source), kind(target));
        }
    }

    static void checkingEach(Object[] source, int from, Object[] target, int to, int count) {
        try {
            for (int i = 0; i < count; i++) {
                target[to + i] = source[from + i];
            }
        } catch (ArrayStoreException misfit) {
            if (!source.getClass().isInstance(target)) {
                throw mismatch(elementName(source), elementName(target));
            }
            throw refusal("element type mismatch: can not cast one of the elements of " + elementName(source)
                    + "[] to the type of the destination array, " + elementName(target));
        }
    }

    static ArrayIndexOutOfBoundsException outOfBounds(Object source, int from, Object target, int to, int count) {
        String problem;
        if (from < 0) {
            problem = outside("source", from, source);
        } else if (to < 0) {
            problem = outside("destination", to, target);
        } else if (count < 0) {
            problem = "length " + count + " is negative";
        } else if (count > Intrinsics.arrayLength(source) - from) {
            problem = outside("last source", (long) from + count, source);
        } else {
            problem = outside("last destination", (long) to + count, target);
        }
        return new ArrayIndexOutOfBoundsException("arraycopy: " + problem);
    }

    private static String outside(String which, long index, Object array) {
        return which + " index " + index + " out of bounds for " + kind(array) + "[" + Intrinsics.arrayLength(array)
                + "]";
    }

    private static ArrayStoreException mismatch(String source, String target) {
        return refusal("type mismatch: can not copy " + source + "[] into " + target + "[]");
    }

    private static ArrayStoreException refusal(String problem) {
        return new ArrayStoreException("arraycopy: " + problem);
    }

    private static String kind(Object array) {
        return array instanceof Object[] ? "object array" : elementName(array);
    }

    private static String elementName(Object array) {
        String name = array.getClass().getTypeName();
        return name.substring(0, name.length() - 2);
    }
}
