// Streams of objects: results, laziness and the order of side effects.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Main {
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

    static <T> Consumer<T> trace(String stage) {
        return element -> System.out.print(stage + element + " ");
    }

    static Stream<Integer> numbers() {
        return List.of(4, 1, 3, 1, 5, 2).stream().peek(trace("in"));
    }

    public static void main(String[] args) {
        show(() ->
            numbers()
                .filter(n -> n % 2 == 1)
                .peek(trace("odd"))
                .map(n -> n * n)
                .limit(2)
                .toList()
        );
        show(() -> numbers().sorted().peek(trace("sorted")).findFirst());
        show(() -> numbers().distinct().skip(2).peek(trace("kept")).toList());
        show(() ->
            numbers()
                .map(n -> n + 1)
                .sorted()
                .skip(1)
                .limit(9)
                .count()
        );
        show(() ->
            numbers()
                .filter(n -> true)
                .count()
        );
        show(() -> numbers().limit(0).toList());
        show(() ->
            numbers()
                .takeWhile(n -> n != 3)
                .toList()
        );
        show(() ->
            numbers()
                .dropWhile(n -> n != 3)
                .toList()
        );
        show(
            () ->
                numbers().anyMatch(n -> n == 3) + " " + numbers().allMatch(n -> n > 1) + numbers().noneMatch(n -> n > 9)
        );
        show(() ->
            numbers()
                .flatMap(n ->
                    Stream.of(n, -n)
                        .peek(trace("inner"))
                        .onClose(() -> System.out.print("closed "))
                )
                .limit(3)
                .toList()
        );
        show(() ->
            numbers()
                .flatMap(n -> Stream.iterate(n, m -> m + 1))
                .filter(n -> n > 6)
                .findFirst()
        );
        show(() ->
            numbers()
                .<String>mapMulti((n, sink) -> {
                    if (n > 3) {
                        sink.accept("a" + n);
                        sink.accept("b" + n);
                    }
                })
                .toList()
        );
        show(() ->
            Stream.concat(numbers().limit(1), Stream.generate(() -> 7))
                .limit(3)
                .toList()
        );
        show(() -> Stream.iterate(1, n -> n < 40, n -> n * 3).reduce(0, Integer::sum));
        show(
            () ->
                Stream.of("a", "bb", "cc", "d").max(Comparator.comparing(String::length)) +
                " " +
                Stream.of("a", "bb", "d").min(Comparator.comparing(String::length)) +
                Stream.of("a", "bb").reduce(0, (sum, text) -> sum + text.length(), Integer::sum)
        );
        show(
            () ->
                Arrays.toString(
                    Stream.of("b", null, "a")
                        .sorted(Comparator.nullsLast(Comparator.<String>naturalOrder()))
                        .toArray(String[]::new)
                ) +
                Stream.ofNullable(null).toList() +
                Stream.builder().add(1).add(null).build().toList()
        );
        show(() -> Stream.of((String) null).findFirst());
        show(() -> numbers().limit(-1));
        Iterator<Integer> each = numbers()
            .map(n -> -n)
            .iterator();
        show(() -> each.next() + " " + each.hasNext());
        Stream<Integer> used = numbers();
        used.map(n -> n);
        show(used::count);
        List<Integer> growing = new ArrayList<>(List.of(1));
        Stream<Integer> late = growing.stream();
        growing.add(2);
        show(late::toList);
        run(() -> growing.stream().forEach(growing::add));
        List<Integer> shrinking = new ArrayList<>(List.of(1, 2, 3));
        run(() ->
            shrinking
                .stream()
                .filter(n -> n == 2)
                .forEach(shrinking::remove)
        );
        run(() -> {
            try (
                Stream<Integer> stream = Stream.of(1)
                    .onClose(() -> System.out.print("first "))
                    .map(n -> n)
                    .onClose(() -> System.out.print("second "))
            ) {
                stream.forEach(trace(""));
            }
        });
        show(
            () ->
                List.of(1, 2, 3)
                    .parallelStream()
                    .map(n -> n * 2)
                    .toList() +
                " " +
                Stream.of(1)
                    .parallel()
                    .map(n -> n)
                    .isParallel()
        );
        show(() ->
            StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(List.of(1, 2).iterator(), Spliterator.ORDERED),
                false
            ).toList()
        );
        show(
            () ->
                Stream.of(1, 2, 3, 4, 5).gather(Gatherers.windowFixed(2)).toList() +
                " " +
                Stream.of(1, 2, 3, 4).gather(Gatherers.windowSliding(3)).toList() +
                Stream.of(1).gather(Gatherers.windowSliding(3)).toList()
        );
        Gatherer<Integer, ?, Integer> sums = Gatherers.scan(() -> 0, Integer::sum);
        Gatherer<Integer, ?, String> digits = Gatherers.fold(() -> "", (text, n) -> text + n);
        show(
            () ->
                Stream.iterate(1, n -> n + 1)
                    .gather(sums)
                    .limit(4)
                    .toList() +
                " " +
                Stream.of(1, 2, 3).gather(sums.andThen(digits)).toList()
        );
    }
}
