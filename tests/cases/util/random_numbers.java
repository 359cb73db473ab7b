// Seeded generators give the JDK's sequences.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.random.RandomGenerator;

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

    static void exercise(RandomGenerator random) {
        for (int i = 1; i < 400; i++) {
            byte[] bytes = new byte[i % 11];
            random.nextBytes(bytes);
            note(
                Arrays.toString(bytes) +
                    random.nextInt() +
                    random.nextInt(i) +
                    random.nextInt(1_500_000_000) +
                    random.nextInt(-i, i) +
                    random.nextInt(-2_000_000_000, 2_000_000_000) +
                    random.nextLong() +
                    random.nextLong(i) +
                    random.nextLong(-i, (Long.MAX_VALUE / 3) * 2) +
                    random.nextLong(Long.MIN_VALUE, i) +
                    random.nextBoolean()
            );
            note(
                List.of(
                    random.nextFloat(),
                    random.nextFloat(i),
                    random.nextFloat(-1, i),
                    random.nextDouble(),
                    random.nextDouble(i),
                    random.nextDouble(-1, i),
                    random.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE)
                ).hashCode()
            );
        }
        report(
            Arrays.toString(random.ints(5, 1, 7).toArray()) +
                random.ints(3).sum() +
                " " +
                random.longs(3, 0, 100).sum() +
                " " +
                random.doubles(2).sum() +
                " " +
                random.ints(0, 8).limit(4).boxed().toList()
        );
        show(() -> random.nextInt(0));
        show(() -> random.nextInt(3, 3));
        show(() -> random.nextLong(-1));
        show(() -> random.nextDouble(0));
        show(() -> random.ints(-1));
    }

    public static void main(String[] args) {
        exercise(new Random(42));
        exercise(new SplittableRandom(42));
        exercise(new SplittableRandom(7).split());
        Random random = new Random(-1);
        for (int i = 0; i < 301; i++) {
            // The last bit of a logarithm may differ from the JDK's.
            note((float) random.nextGaussian());
        }
        random.setSeed(9);
        report(random.nextGaussian() + " " + random.nextGaussian());
        Set<Integer> faces = new TreeSet<>();
        for (int i = 0; i < 2000; i++) {
            faces.add(i % 2 == 0 ? ThreadLocalRandom.current().nextInt(1, 4) : 4 + new Random().nextInt(3));
        }
        System.out.println(faces);
        run(() -> ThreadLocalRandom.current().setSeed(1));
    }
}
