import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Objects that need not be on the heap, and virtual calls that type tests can replace. */
public class Main {
    static class Tally {
        int sum;
        long product = 1;
        double half;
        String last;
    }

    record Pair(Tally left, Tally right) {}

    interface Named {
        default String name() {
            return "named";
        }
    }

    interface Titled extends Named {
        default String name() {
            return "titled";
        }
    }

    static class Base {
        public String name() {
            return "base";
        }
    }

    static class Plain implements Named {}

    static class Noble extends Plain implements Titled {}

    /** The method of its superclass wins over that of its interface. */
    static class Heir extends Base implements Titled {}

    static class Grandchild extends Heir {}

    static String acrossBranchesAndLoops(int count) {
        Tally tally = new Tally();
        for (int i = 1; i <= count; i++) {
            Pair fresh = new Pair(new Tally(), tally);
            for (int j = 0; j < i; j++) {
                if (j % 2 == 0) {
                    fresh.left().sum += j;
                } else {
                    fresh.right().last = "odd";
                }
            }
            tally.sum += fresh.left().sum;
            tally.product *= i;
            tally.half += 0.5;
        }
        return tally.sum + " " + tally.product + " " + tally.half + " " + tally.last;
    }

    static int seenByHandler(int[] numbers) {
        Tally tally = new Tally();
        try {
            tally.sum = 1;
            tally.sum = 2 + numbers[0];
            tally.sum += numbers[1];
        } catch (ArrayIndexOutOfBoundsException e) {
            return -tally.sum;
        }
        return tally.sum;
    }

    static int keptFromEarlierIteration(int count) {
        Tally previous = new Tally();
        int result = 0;
        for (int i = 0; i < count; i++) {
            Tally current = new Tally();
            current.sum = i + 1;
            result = 10 * result + previous.sum;
            previous = current;
        }
        return result;
    }

    static void each(List<Integer> numbers, IntConsumer action) {
        for (int number : numbers) {
            action.accept(number);
        }
    }

    static int depth(int level) {
        return level == 0 ? 0 : 1 + depth(level - 1);
    }

    public static void main(String[] args) {
        System.out.println(acrossBranchesAndLoops(0) + ", " + acrossBranchesAndLoops(6));
        System.out.println(seenByHandler(new int[0]) + " " + seenByHandler(new int[1]) + " " + seenByHandler(new int[] {3, 4}));
        System.out.println(keptFromEarlierIteration(5));

        for (Named named : new Named[] {new Plain(), new Noble(), new Heir(), new Grandchild(), null}) {
            try {
                System.out.println(named.name());
            } catch (NullPointerException e) {
                System.out.println("nobody");
            }
        }

        List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3));
        Tally tally = new Tally();
        each(numbers, number -> tally.sum += number);
        each(numbers, number -> tally.product *= number + tally.sum);
        System.out.println(tally.sum + " " + tally.product);

        try {
            System.out.println(depth(7));
            depth(-1);
        } catch (StackOverflowError e) {
            System.out.println("overflow");
        }
    }
}
