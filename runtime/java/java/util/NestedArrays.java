package java.util;

/** Equality, hashing and text that look inside arrays at any depth. */
final class NestedArrays {
    private NestedArrays() {}

    static boolean equal(Object a, Object b) {
        if (a == b) {
            return true;
        }
        if (a == null || b == null) {
            return false;
        }
        if (a instanceof Object[] left && b instanceof Object[] right) {
            boolean same = left.length == right.length;
            for (int i = 0; same && i < left.length; i++) {
                same = equal(left[i], right[i]);
            }
            return same;
        }
        if (a instanceof boolean[] left && b instanceof boolean[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof byte[] left && b instanceof byte[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof short[] left && b instanceof short[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof char[] left && b instanceof char[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof int[] left && b instanceof int[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof long[] left && b instanceof long[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof float[] left && b instanceof float[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof double[] left && b instanceof double[] right) {
            return Arrays.equals(left, right);
        }
        return a.equals(b);
    }

    static int hash(Object value) {
        if (value instanceof Object[] array) {
            int hash = 1;
            for (Object element : array) {
                hash = 31 * hash + hash(element);
            }
            return hash;
        }
        if (value instanceof boolean[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof byte[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof short[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof char[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof int[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof long[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof float[] array) {
            return Arrays.hashCode(array);
        }
        if (value instanceof double[] array) {
            return Arrays.hashCode(array);
        }
        return Objects.hashCode(value);
    }

    /** {@code enclosing} links the arrays being printed, as pairs of an array and the next pair, to cut cycles. */
    static void describe(Object value, Object[] enclosing, StringBuilder text) {
        if (!(value instanceof Object[] array)) {
            text.append(describeFlat(value));
            return;
        }
        for (Object[] link = enclosing; link != null; link = (Object[]) link[1]) {
            if (link[0] == array) {
                text.append("[...]");
                return;
            }
        }
        Object[] path = { array, enclosing };
        text.append('[');
        for (int i = 0; i < array.length; i++) {
            describe(array[i], path, text.append(i == 0 ? "" : ", "));
        }
        text.append(']');
    }

    private static String describeFlat(Object value) {
        if (value instanceof boolean[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof byte[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof short[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof char[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof int[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof long[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof float[] array) {
            return Arrays.toString(array);
        }
        if (value instanceof double[] array) {
            return Arrays.toString(array);
        }
        return String.valueOf(value);
    }
}
