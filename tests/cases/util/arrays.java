// Sorting, searching, copying, comparing and printing arrays.
import java.util.*;
import java.util.function.*;

class Main {
    static int digest;

    static void note(Object result) {
        digest = digest * 31 + String.valueOf(result).hashCode();
    }

    static void report(String title) {
        System.out.println(title + " " + digest);
    }

    static String outcome(Supplier<Object> action, boolean withMessage) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException failure) {
            boolean worded = withMessage && !(failure instanceof NullPointerException);
            return failure.getClass().getSimpleName() + (worded ? ": " + failure.getMessage() : "");
        }
    }

    static void show(Supplier<Object> action) {
        System.out.println(outcome(action, true));
    }

    static void run(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }

    public static void main(String[] args) {
        Random random = new Random(5);
        for (int round = 0; round < 120; round++) {
            int length = round < 100 ? round : 100 * (round - 99);
            int shape = round % 5;
            int[] ints = new int[length];
            Arrays.setAll(
                ints,
                i ->
                    switch (shape) {
                        case 0 -> random.nextInt();
                        case 1 -> random.nextInt(4) - 2;
                        case 2 -> i;
                        case 3 -> -i;
                        default -> Math.min(i, length - i);
                    }
            );
            long[] longs = new long[length];
            double[] doubles = new double[length];
            float[] floats = new float[length];
            char[] chars = new char[length];
            byte[] bytes = new byte[length];
            short[] shorts = new short[length];
            Integer[] boxed = new Integer[length];
            for (int i = 0; i < length; i++) {
                longs[i] = ints[i] * 0x123456789L;
                doubles[i] = i % 17 == 3 ? Double.NaN : i % 2 == 0 ? ints[i] / 4.0 : ints[i] * -0.5;
                floats[i] = (float) doubles[i];
                chars[i] = (char) ints[i];
                bytes[i] = (byte) ints[i];
                shorts[i] = (short) ints[i];
                boxed[i] = ints[i];
            }
            int[] original = ints.clone();
            Arrays.sort(ints);
            Arrays.sort(longs, length / 4, length);
            Arrays.sort(doubles);
            Arrays.sort(floats);
            Arrays.sort(chars);
            Arrays.sort(bytes);
            Arrays.sort(shorts);
            Arrays.sort(boxed, Comparator.comparingInt(value -> value & 7));
            note(Arrays.deepHashCode(new Object[] { ints, longs, doubles, floats, chars, bytes, shorts, boxed }));
            Arrays.sort(boxed);
            for (int key = -3; key < 4; key++) {
                note(
                    Arrays.binarySearch(ints, key) +
                        " " +
                        Arrays.binarySearch(doubles, key) +
                        " " +
                        Arrays.binarySearch(boxed, key) +
                        " " +
                        Arrays.binarySearch(bytes, (byte) key)
                );
            }
            note(
                Arrays.mismatch(ints, original) +
                    " " +
                    Arrays.compare(ints, original) +
                    Arrays.compareUnsigned(ints, original) +
                    Arrays.equals(ints, original) +
                    Arrays.compare(ints, Arrays.copyOf(ints, 7))
            );
        }
        report("sorted");
        int[] three = { 3, 1, 2 };
        show(() -> Arrays.toString(Arrays.copyOfRange(three, 1, 5)));
        show(() -> Arrays.copyOfRange(three, 2, 1));
        show(() -> Arrays.copyOfRange(three, 4, 5));
        show(() -> Arrays.copyOfRange(three, -1, 2));
        show(() -> Arrays.copyOf(three, -1));
        show(() -> Arrays.copyOf((int[]) null, 1));
        run(() -> Arrays.sort(three, 2, 1));
        run(() -> Arrays.fill(three, 0, 4, 0));
        run(() -> Arrays.sort(new String[] { "a", null }));
        show(() -> Arrays.stream(three, 1, 3).sum());
        Object[] nested = {
            1,
            new int[][] { { 1 }, null },
            new char[] { 'a' },
            new boolean[1],
            new double[] { -0.0 },
            null,
        };
        nested[5] = nested;
        System.out.println(
            Arrays.deepToString(nested) +
                Arrays.deepEquals(new int[][] { { 1 } }, new int[][] { { 1 } }) +
                Arrays.equals(new double[] { 0.0 }, new double[] { -0.0 })
        );
        String[] words = Arrays.copyOf(new String[] { "b", "a" }, 3);
        Arrays.sort(words, Comparator.nullsFirst(Comparator.<String>naturalOrder()));
        Arrays.parallelPrefix(three, Integer::sum);
        System.out.println(
            Arrays.toString(words) +
                Arrays.toString(three) +
                Arrays.compare(words, new String[] { null, "c" }) +
                Arrays.toString((long[]) null)
        );
        Integer[] ties = { 11, 2, 21, 12, 1, 22 };
        Arrays.sort(ties, (left, right) -> {
            System.out.print(left + ":" + right + " ");
            return left % 10 > right % 10 ? 1 : -1;
        });
        System.out.println(Arrays.toString(ties));
    }
}
