// However the stack runs out, in a prologue, the allocator or the collector, each entered try has its finally run.
class Main {
    static int entered;
    static Object sink;

    record Link(Link next, int[] data) {}

    static void plain() {
        entered++;
        try {
            plain();
        } finally {
            entered--;
        }
    }

    static int allocating(Link list, int size) {
        sink = new byte[size];
        return allocating(new Link(list, new int[] {size}), size) + list.data()[0];
    }

    static long wide(long a, long b, long c, long d, long e, long f, long g, long h, long i, double x) {
        try {
            return wide(b, c, d, e, f, g, h, i, a + 1, x + 1) + a + b + c + d + e + f + g + h + i;
        } catch (IllegalStateException other) {
            return -1;
        }
    }

    static int recovering(int depth) {
        try {
            return recovering(depth + 1);
        } catch (StackOverflowError e) {
            return depth;
        }
    }

    static int sum(int n) {
        return n == 0 ? 0 : n + sum(n - 1);
    }

    public static void main(String[] args) {
        Link kept = new Link(null, new int[] {42 + args.length});
        try {
            plain();
        } catch (StackOverflowError e) {
            System.out.println("still entered: " + entered);
        }
        for (int size = 0; size < 200; size += 67) {
            try {
                allocating(kept, size);
            } catch (StackOverflowError e) {
                System.out.println(size + ": " + e + " " + kept.data()[0]);
            }
        }
        try {
            wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 0.5);
        } catch (StackOverflowError e) {
            System.out.println("wide " + e.getMessage());
        }
        System.out.println(recovering(0) > 1000);
        System.out.println(sum(5000));
    }
}
