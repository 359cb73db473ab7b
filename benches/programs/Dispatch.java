import java.util.function.IntUnaryOperator;

/** Calls with one, two and many targets, through classes, interfaces and lambdas. */
public class Dispatch {
    interface Expression {
        int evaluate(int x);
    }

    record Number(int value) implements Expression {
        public int evaluate(int x) {
            return value;
        }
    }

    record Variable() implements Expression {
        public int evaluate(int x) {
            return x;
        }
    }

    record Sum(Expression left, Expression right) implements Expression {
        public int evaluate(int x) {
            return left.evaluate(x) + right.evaluate(x);
        }
    }

    record Product(Expression left, Expression right) implements Expression {
        public int evaluate(int x) {
            return left.evaluate(x) * right.evaluate(x);
        }
    }

    record Choice(Expression test, Expression even, Expression odd) implements Expression {
        public int evaluate(int x) {
            return (test.evaluate(x) & 1) == 0 ? even.evaluate(x) : odd.evaluate(x);
        }
    }

    abstract static class Account {
        int balance;

        abstract int fee(int amount);
    }

    static class Flat extends Account {
        int fee(int amount) {
            return 3;
        }
    }

    static class Proportional extends Account {
        int fee(int amount) {
            return amount >> 4;
        }
    }

    static int seed = 1;

    static int random(int bound) {
        seed = seed * 1_103_515_245 + 12_345;
        return (seed >>> 8) % bound;
    }

    static Expression grow(int depth) {
        if (depth == 0) {
            return random(2) == 0 ? new Variable() : new Number(random(100));
        }
        return switch (random(4)) {
            case 0, 1 -> new Sum(grow(depth - 1), grow(depth - 1));
            case 2 -> new Product(grow(depth - 1), grow(depth - 1));
            default -> new Choice(grow(depth / 2), grow(depth - 1), grow(depth - 1));
        };
    }

    static int repeat(IntUnaryOperator step, int times, int value) {
        for (int i = 0; i < times; i++) {
            value = step.applyAsInt(value);
        }
        return value;
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Expression tree = grow(7);
        Account[] accounts = new Account[1000];
        for (int i = 0; i < accounts.length; i++) {
            accounts[i] = i % 3 == 0 ? new Flat() : new Proportional();
        }
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int x = 0; x < 5000; x++) {
                checksum = 31 * checksum + tree.evaluate(x + round);
            }
            for (int amount = 0; amount < 3000; amount++) {
                for (Account account : accounts) {
                    account.balance += amount - account.fee(amount);
                }
            }
            int offset = round;
            checksum = repeat(value -> value * 3 + offset, 500_000, checksum);
            checksum = repeat(value -> value ^ value >>> 7, 500_000, checksum);
        }
        System.out.println(checksum + " " + accounts[0].balance + " " + accounts[1].balance);
    }
}
