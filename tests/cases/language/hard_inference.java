// Inference and overload resolution in the places where they are hardest.
import java.io.IOException;
import java.io.Serializable;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

class Main {
    interface Throwing<T, E extends Exception> { T get() throws E; }
    static <T, E extends Exception> T attempt(Throwing<T, E> action) throws E { return action.get(); }
    static <T> T id(T value) { return value; }
    static <T> T supply(Supplier<T> supplier) { return supplier.get(); }
    static <A, B, C> Function<A, C> compose(Function<A, B> first, Function<B, C> second) { return a -> second.apply(first.apply(a)); }
    static <T> void swapEnds(List<T> list) { Collections.swap(list, 0, list.size() - 1); }
    static <E extends Enum<E>> E last(Class<E> type) { E[] all = type.getEnumConstants(); return all[all.length - 1]; }
    @SafeVarargs static <T extends Comparable<T>> T most(T... values) { return Collections.max(Arrays.asList(values)); }

    static String run(Runnable action) { return "runnable"; }
    static String run(Callable<?> action) { return "callable"; }
    static String measure(ToIntFunction<String> f) { return "int"; }
    static String measure(Function<String, Integer> f) { return "boxed"; }
    static String pick(long value) { return "long"; }
    static String pick(Integer value) { return "Integer"; }
    static String pick(Object value) { return "Object"; }
    static String pick(int... values) { return "varargs"; }
    static String spread(Object... values) { return "objects " + (values == null ? "null" : values.length); }
    static String spread(String first, String... values) { return "strings " + values.length; }

    enum Suit { HEARTS, SPADES }
    sealed interface Tree<T> {}
    record Leaf<T>(T value) implements Tree<T> {}
    record Fork<T>(Tree<T> left, Tree<T> right) implements Tree<T> {}
    static <T extends Number> double total(Tree<? extends T> tree) {
        return switch (tree) {
            case Leaf(var value) -> value.doubleValue();
            case Fork(Leaf(var a), Leaf(var b)) -> a.doubleValue() * b.doubleValue();
            case Fork(var left, var right) -> total(left) + total(right);
        };
    }

    static class Outer<T> {
        T held;
        class Inner<U> {
            U own;
            Map.Entry<T, U> both() { return Map.entry(held, own); }
        }
        class Heir extends Inner<String> {}
    }

    abstract static class Builder<B extends Builder<B>> {
        String text = "";
        @SuppressWarnings("unchecked") B add(String more) { text += more; return (B) this; }
    }
    static class Loud extends Builder<Loud> { Loud shout() { return add("!"); } }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) throws Exception {
        System.out.println(run(() -> 1) + " " + run(() -> {}) + " " + run(() -> id("x")) + " " + run(() -> { throw new IOException(); }));
        System.out.println(measure(String::length) + " " + measure((String s) -> 1) + " " + measure((String s) -> Integer.valueOf(1)));
        System.out.println(pick(1) + " " + pick(id(1)) + " " + pick('c') + " " + pick(1.0) + " " + pick() + " " + pick((short) 1));
        System.out.println(spread() + ", " + spread(1, "a") + ", " + spread((Object[]) null) + ", " + spread(new int[3]) + ", " + spread("a", new String[2]));
        System.out.println(supply(() -> 5));
        double widened = supply(() -> 1);
        long chained = id(id(2));
        Supplier<Byte> small = () -> 7;
        System.out.println(widened + " " + chained + " " + small.get() + " " + attempt(() -> "quiet").length());
        try {
            attempt(() -> { throw new IOException("loud"); });
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
        Function<String, Boolean> isLong = compose(s -> s.length(), n -> n > 3);
        Function<Integer, Function<Integer, Supplier<Integer>>> curried = a -> b -> () -> a * b;
        Runnable viaIdentity = id(() -> System.out.println(isLong.apply("four") + " " + curried.apply(6).apply(7).get()));
        viaIdentity.run();
        ((Runnable & Serializable) () -> System.out.println(last(Suit.class) + " " + most(3, 9, 4))).run();

        List<?> unknown = new ArrayList<>(List.of(1, "two", 3.0));
        swapEnds(unknown);
        var mixed = args.length > 0 ? new ArrayList<Integer>() : new TreeSet<>(Set.of(2.5));
        for (var number : mixed) System.out.println(unknown + " " + number.intValue());
        Object promoted = args.length == 0 ? 1 : 2.0;
        Object kept = switch (args.length) { case 0 -> 1; default -> 2.0; };
        var standalone = switch (args.length) { case 0 -> 'a'; default -> 0; };
        System.out.println(promoted + " " + kept + " " + standalone + " " + (true ? 'x' : args.length) + " " + (true ? null : 0));

        System.out.println(total(new Fork<>(new Leaf<>(1), new Fork<>(new Leaf<>(2), new Leaf<>(3)))));
        Outer<Integer> outer = new Outer<>();
        outer.held = 4;
        Outer<Integer>.Inner<Character> inner = outer.new Inner<>();
        inner.own = 'c';
        Outer<Integer>.Heir heir = outer.new Heir() {{ own = "heir"; }};
        System.out.println(inner.both().getKey() + heir.both().getValue().length() + " " + new Loud().add("a").shout().add("b").text);

        Map<String, List<Integer>> scores = Map.of("ann", List.of(1, 5), "bob", List.of(9), "cy", List.of());
        System.out.println("lowest " + scores.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(score -> Map.entry(entry.getKey(), score)))
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .collect(Collectors.groupingBy(Map.Entry::getKey, LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.mapping(Map.Entry::getValue, Collectors.toCollection(TreeSet::new)), set -> set.first()))));
        System.out.println("teed " + Stream.of("b", "aa", "c").collect(Collectors.teeing(Collectors.counting(),
                Collectors.maxBy(Comparator.comparing(String::length, Comparator.reverseOrder())), (n, best) -> n + best.get())));
        System.out.println(Arrays.deepToString(IntStream.range(1, 3).mapToObj(int[]::new).map(int[]::clone).toArray(int[][]::new)));
        PriorityQueue<int[]> queue = new PriorityQueue<>(Comparator.<int[]>comparingInt(pair -> pair[0]).thenComparing(pair -> -pair[1]));
        Collections.addAll(queue, new int[] {1, 2}, new int[] {1, 3});
        Comparator<String> byLength = new Comparator<>() { public int compare(String a, String b) { return a.length() - b.length(); } };
        List raw = new ArrayList<>(List.of("pear", "fig"));
        raw.sort(byLength);
        System.out.println(queue.peek()[1] + " " + Collections.max(raw) + " " + Optional.empty().or(() -> Optional.of(raw)).map(Object::getClass).map(Class::getSimpleName).get());
    }
}
