// Objects held only by a register, a static field, an inherited field, a clone or a caught exception survive.
// gc-stress: 1
class Main {
    static class Base {
        byte small = 1;
        int[] first;
        long wide = -1;
    }

    static class Derived extends Base implements Cloneable {
        short medium = 2;
        int[] second;
        double real = 0.5;
        Derived self = this;

        Derived copy() throws CloneNotSupportedException {
            return (Derived) clone();
        }
    }

    static class Carrier extends Exception {
        final int[] load = filled(7, 70);
    }

    static int[] global;
    static Object sink;

    static int[] filled(int length, int value) {
        int[] array = new int[length];
        for (int i = 0; i < length; i++) {
            array[i] += value;
        }
        return array;
    }

    static void churn() {
        for (int size = 1; size < 300_000; size += size / 2 + 1) {
            sink = filled(size, -1);
        }
        System.gc();
        for (int size = 0; size < 100; size++) {
            sink = filled(size, -1);
        }
    }

    static long sum(int[] array) {
        long sum = 0;
        for (int value : array) {
            sum += value;
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        global = filled(10, 1);
        Derived original = new Derived();
        original.first = filled(20, 2);
        original.second = filled(30_000, 3);
        Derived copy = original.copy();
        original = null;
        int[][] rows = {filled(1, 4), null, filled(0, 5), filled(129, 6)};
        rows = rows.clone();
        int hash = System.identityHashCode(copy);

        long[] counters = new long[5000];
        int index = 4321 + args.length;
        for (int round = 0; round < 3; round++) {
            counters[index] += round + 1;
            churn();
            System.out.println(counters[index]);
        }
        try {
            throw new Carrier();
        } catch (Carrier carrier) {
            churn();
            System.out.println(sum(carrier.load));
        }
        System.out.println(sum(global) + " " + sum(copy.first) + " " + sum(copy.self.second));
        System.out.println(copy.small + " " + copy.wide + " " + copy.medium + " " + copy.real);
        System.out.println(sum(rows[0]) + " " + rows[2].length + " " + sum(rows[3]));
        System.out.println(hash == System.identityHashCode(copy));
    }
}
