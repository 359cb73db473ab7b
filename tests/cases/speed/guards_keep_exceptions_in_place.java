import java.util.Arrays;

/** Loops whose checks could be made once beforehand, run at and beyond the edges of what such guards admit. */
public class Main {
    static int[] shared;
    static int steps;

    static class Box {
        int[] items;
        int bias;
        Object any;
    }

    static class Late {
        static int[] table = {1, 2, 3};

        static {
            shared = new int[] {7, 7, 7};
        }
    }

    static void up(int[] a, int from, int to, int offset) {
        for (int i = from; i < to; i++) {
            steps++;
            a[i + offset] += i;
        }
    }

    static void upTo(int[] a, int from, int to, int offset) {
        for (int i = from; i <= to; i++) {
            steps++;
            a[i - offset]++;
        }
    }

    static void down(int[] a, int from, int to, int offset) {
        for (int i = from; i > to; i--) {
            steps++;
            a[offset + i] -= i;
        }
    }

    static void downTo(int[] a, int from, int to, int offset) {
        for (int i = from; i >= to; i -= 2) {
            steps++;
            a[i + offset]--;
        }
    }

    static void stride(int[] a, int from, int to, int step) {
        for (int i = from; i < to && steps < 20; i += step) {
            steps++;
            a[i]++;
        }
    }

    static void strideDown(int[] a, int from, int to, int step) {
        for (int i = from; i >= to && steps < 20; i -= step) {
            steps++;
            a[i]++;
        }
    }

    /** The access comes before the test, so the test does not bound it. */
    static void testedLate(int[] a, int from, int to, int offset) {
        for (int i = from; ; i++) {
            steps++;
            a[i]++;
            if (i >= to) {
                return;
            }
            a[i + offset]++;
        }
    }

    static int attempt(int kind, int[] a, int x, int y, int z) {
        steps = 0;
        String thrown = "";
        try {
            switch (kind) {
                case 0 -> up(a, x, y, z);
                case 1 -> upTo(a, x, y, z);
                case 2 -> down(a, x, y, z);
                case 3 -> downTo(a, x, y, z);
                case 4 -> stride(a, x, y, z);
                case 5 -> strideDown(a, x, y, z);
                default -> testedLate(a, x, y, z);
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            thrown = e.getMessage();
        } catch (NullPointerException e) {
            thrown = "null";
        }
        return (thrown.hashCode() * 31 + steps) * 31 + Arrays.hashCode(a);
    }

    static int throughAliases(Box read, Box written, int[][] rows, Object[] sameRows) {
        int sum = 0;
        for (int i = 0; i < 6; i++) {
            sum = 3 * sum + read.bias + read.items[0] + rows[0][i & 1];
            written.bias++;
            written.items[0] += 2;
            sameRows[0] = rows[1];
        }
        return sum;
    }

    static int onlySometimes(Box box, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            if (box != null && box.any instanceof int[] numbers && i < numbers.length) {
                sum += numbers[i];
            }
        }
        return sum;
    }

    static int initialisesHalfway(int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum = 10 * sum + shared[i];
            sum += Late.table[i];
        }
        return sum;
    }

    static int catchesOutside(int[] a, int count) {
        int i = 0;
        int sum = 0;
        try {
            for (; i < count; i++) {
                sum += a[i];
            }
            for (int j = 0; j < 3; j++) {
                sum += a[j + i];
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            return -100 * sum - i;
        }
        return sum;
    }

    public static void main(String[] args) {
        int[] edges = {Integer.MIN_VALUE, -Integer.MAX_VALUE, -1, 0, 1, 2, 4, 5, 6, Integer.MAX_VALUE - 1, Integer.MAX_VALUE};
        for (int kind = 0; kind < 7; kind++) {
            int hash = attempt(kind, null, 2, 2, 1) + attempt(kind, null, 1, 3, 1) + attempt(kind, null, 3, 1, 1);
            for (int x : edges) {
                for (int y : edges) {
                    for (int z : edges) {
                        hash = 31 * hash + attempt(kind, new int[5], x, y, z);
                    }
                }
            }
            System.out.println(kind + ": " + hash);
        }

        Box box = new Box();
        Box other = new Box();
        box.items = new int[1];
        other.items = new int[1];
        int[][] rows = {{1, 2}, {3, 4}};
        System.out.println(throughAliases(box, other, rows, new Object[1]) + " " + throughAliases(box, box, rows, rows));

        box.any = new int[] {5, 6};
        other.any = "text";
        System.out.println(onlySometimes(null, 3) + " " + onlySometimes(other, 3) + " " + onlySometimes(box, 3));

        shared = new int[] {1, 1, 1};
        System.out.println(initialisesHalfway(0) + " " + initialisesHalfway(3) + " " + initialisesHalfway(3));

        for (int count : edges) {
            System.out.print(catchesOutside(new int[] {1, 2, 3, 4, 5}, count) + " ");
        }
        System.out.println();
    }
}
