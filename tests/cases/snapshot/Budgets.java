// Initialisers that would cost the compiler too much, or make the executable larger.
// late OverBudget: Budgets$Slow Budgets$Endless Budgets$Deep Budgets$Huge
// late Larger: Budgets$Zeros Budgets$Squares
// late KeepsClassName: Budgets$Named
// early: Budgets$Small
public class Budgets {
    static long sum(int count) {
        long total = 0;
        for (int i = 0; i != count; i++) {
            total += i;
        }
        return total;
    }

    static int depth(int left) {
        return left == 0 ? 0 : 1 + depth(left - 1);
    }

    static class Slow { static long value = sum(30_000); }
    static class Small { static long value = sum(100); }
    static class Deep { static int value = depth(1_000); }
    static class Huge { static int length = new byte[1 << 20].length; }
    static class Zeros { static final int[] TABLE = new int[1_000]; }
    static class Named { static final String NAME = Named.class.getName(); }

    static class Endless {
        static int value;

        static {
            while (value == 0) {}
        }
    }

    static class Squares {
        static final int[] TABLE = new int[200];

        static {
            for (int i = 0; i < TABLE.length; i++) {
                TABLE[i] = i * i;
            }
        }
    }

    public static void main(String[] args) {
        System.out.println(Slow.value + " " + Small.value + " " + Deep.value + " " + Huge.length);
        System.out.println(Zeros.TABLE[999] + " " + Squares.TABLE[199] + " " + (args.length > 0 ? Endless.value : 0));
        System.out.println(Named.NAME + " " + (Named.NAME == Named.class.getName()));
    }
}
