// Streams of int, long and double values, and their statistics.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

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

    public static void main(String[] args) {
        show(() ->
            IntStream.rangeClosed(1, 100)
                .filter(n -> n % 3 == 0)
                .map(n -> n * n)
                .sum()
        );
        show(
            () ->
                IntStream.range(5, 2).max() +
                " " +
                IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE)
                    .boxed()
                    .toList() +
                LongStream.range(Long.MIN_VALUE, Long.MAX_VALUE).limit(2).sum() +
                LongStream.range(0, 1L << 40).count()
        );
        show(() -> Arrays.toString(IntStream.of(3, -1, 3, 2).distinct().sorted().toArray()));
        show(() ->
            IntStream.range(0, 4)
                .flatMap(n -> IntStream.range(0, n))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining())
        );
        show(() ->
            LongStream.iterate(1, n -> n * 10)
                .takeWhile(n -> n < 1e12)
                .dropWhile(n -> n < 100)
                .skip(1)
                .reduce(Long::sum)
        );
        show(() -> IntStream.iterate(27, n -> n != 1, n -> n % 2 == 0 ? n / 2 : 3 * n + 1).summaryStatistics());
        show(() -> LongStream.of(1L << 40, -5).summaryStatistics());
        show(() -> IntStream.empty().summaryStatistics());
        show(() -> DoubleStream.of(1.5, -2, 8).summaryStatistics());
        show(
            () ->
                IntStream.of(Integer.MAX_VALUE, Integer.MAX_VALUE).average() +
                " " +
                IntStream.of(Integer.MAX_VALUE, 1).sum() +
                IntStream.of(Integer.MAX_VALUE, 1).asLongStream().sum()
        );
        show(
            () ->
                DoubleStream.generate(() -> 0.1)
                    .limit(10)
                    .sum() +
                " " +
                DoubleStream.of(1e100, 1, -1e100).sum() +
                DoubleStream.of(Double.MAX_VALUE, Double.MAX_VALUE, 1).sum() +
                DoubleStream.of(0.0, -0.0).min() +
                DoubleStream.of(1, Double.NaN).max() +
                DoubleStream.empty().average()
        );
        Random random = new Random(10);
        for (int i = 0; i < 200; i++) {
            double[] values = random.doubles(i % 20, -1e3, 1e6).toArray();
            note(Double.hashCode(Arrays.stream(values).sum()));
            note(Arrays.stream(values).average().hashCode());
            note(
                Arrays.stream(values)
                    .boxed()
                    .collect(Collectors.summingDouble(value -> value))
                    .hashCode()
            );
        }
        report("sums");
        show(
            () ->
                Arrays.toString(DoubleStream.of(2, Double.NaN, -0.0, 0.0, 2).distinct().sorted().toArray()) +
                IntStream.concat(IntStream.of(1), IntStream.builder().add(2).build())
                    .asDoubleStream()
                    .mapToLong(Math::round)
                    .mapToInt(n -> (int) -n)
                    .boxed()
                    .toList()
        );
        show(
            () ->
                IntStream.range(0, 9)
                    .peek(System.out::print)
                    .anyMatch(n -> n > 2) +
                " " +
                IntStream.empty().allMatch(n -> false) +
                IntStream.of(4, 5).findFirst()
        );
        show(() ->
            IntStream.of(1, 2)
                .mapMulti((n, sink) -> {
                    sink.accept(n);
                    sink.accept(-n);
                })
                .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append)
        );
        show(() ->
            Stream.of("a", "bcd")
                .flatMapToInt(text -> IntStream.range(0, text.length()))
                .sum()
        );
        PrimitiveIterator.OfInt each = IntStream.range(0, 2).iterator();
        show(() -> each.nextInt() + " " + each.next() + each.hasNext());
        show(each::nextInt);
    }
}
