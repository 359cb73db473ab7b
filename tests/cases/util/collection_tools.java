// The algorithms and views of Collections, the fixed collections, comparators and Optional.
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

    static void refuse(Collection<Integer> fixed) {
        run(() -> fixed.add(1));
        run(() -> fixed.remove(99));
        run(fixed::clear);
        run(() -> fixed.removeIf(element -> false));
        System.out.println(new TreeSet<>(fixed) + " " + fixed.contains(1));
    }

    public static void main(String[] args) {
        for (List<Integer> list : List.of(new ArrayList<Integer>(), new LinkedList<Integer>())) {
            Collections.addAll(list, 5, 3, 8, 3, 1, 9, 4, 7);
            Collections.shuffle(list, new Random(6));
            System.out.println(list);
            Collections.rotate(list, -3);
            Collections.swap(list, 0, 7);
            Collections.reverse(list);
            System.out.println(
                list +
                    " " +
                    Collections.max(list) +
                    Collections.min(list, Collections.reverseOrder()) +
                    Collections.frequency(list, 3)
            );
            Collections.sort(list);
            System.out.println(
                Collections.binarySearch(list, 3) +
                    " " +
                    Collections.binarySearch(list, 6) +
                    Collections.indexOfSubList(list, List.of(3)) +
                    Collections.lastIndexOfSubList(list, List.of(3)) +
                    Collections.disjoint(list, Set.of(2, 6))
            );
            Collections.replaceAll(list, 3, 0);
            Collections.copy(list, List.of(-1, -2));
            Collections.fill(list.subList(5, 7), 6);
            System.out.println(list);
            run(() -> Collections.copy(list, Collections.nCopies(9, 0)));
        }
        refuse(List.of(1, 2));
        refuse(Set.of(1, 2));
        refuse(Collections.emptyList());
        refuse(Collections.emptySet());
        refuse(Collections.nCopies(2, 1));
        refuse(Collections.unmodifiableSet(new HashSet<>(Set.of(1))));
        refuse(Collections.unmodifiableMap(new HashMap<>(Map.of(1, 2))).keySet());
        refuse(Stream.of(1).toList());
        Map<String, Integer> fixed = Map.of("a", 1, "b", 2, "c", 3);
        System.out.println(
            new TreeMap<>(fixed) +
                " " +
                fixed.get("b") +
                fixed.get("z") +
                fixed.hashCode() +
                fixed.equals(new HashMap<>(fixed)) +
                (Map.copyOf(fixed) == fixed) +
                Map.ofEntries(Map.entry(1, 2)) +
                Set.copyOf(List.of(1, 1)) +
                Collections.singletonMap(1, null) +
                Collections.EMPTY_MAP +
                Collections.singleton(1)
        );
        show(() -> Map.of(1, 1, 1, 2));
        show(() -> Set.of(1, 2, 1));
        show(() -> fixed.get(null));
        show(() -> fixed.put("a", 1));
        show(() -> fixed.remove("z"));
        System.out.println(
            outcome(
                () -> Collections.unmodifiableMap(new TreeMap<>(fixed)).entrySet().iterator().next().setValue(0),
                false
            )
        );
        show(() -> Collections.max(new ArrayList<Integer>()));
        show(() -> Collections.emptyList().get(0));
        show(() -> Collections.singletonList(1).get(1));
        show(() -> Collections.nCopies(-1, 0));
        show(() -> Collections.unmodifiableNavigableMap(new TreeMap<>(fixed)).descendingMap().headMap("a", false));
        List<String> words = Arrays.asList("pear", null, "fig", "plum", "apple");
        words.sort(
            Comparator.nullsLast(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.reverseOrder())
            )
        );
        System.out.println(
            words +
                " " +
                Collections.max(fixed.entrySet(), Map.Entry.comparingByValue()) +
                new AbstractMap.SimpleEntry<>(1, 2).equals(Map.entry(1, 2))
        );
        Optional<String> some = Optional.of("x");
        Optional<String> none = some.filter(String::isEmpty);
        System.out.println(
            some.map(String::length) +
                " " +
                none +
                none.or(() -> some) +
                none.orElse("y") +
                some.flatMap(text -> none) +
                some.stream().count() +
                OptionalInt.of(1) +
                OptionalLong.empty() +
                OptionalDouble.of(0.5).orElse(1)
        );
        show(none::get);
        show(() -> none.orElseThrow(() -> new IllegalStateException("gone")));
        show(() -> OptionalInt.empty().getAsInt());
        Function<Integer, Integer> twice = value -> value * 2;
        Predicate<String> empty = String::isEmpty;
        System.out.println(
            twice.andThen(value -> value + 1).apply(3) +
                " " +
                twice.compose((Integer value) -> value + 1).apply(3) +
                Predicate.not(empty).and(Predicate.isEqual("a")).test("a")
        );
        StringJoiner joiner = new StringJoiner(", ", "<", ">");
        System.out.println(joiner + " " + joiner.setEmptyValue("none").length());
        System.out.println(
            joiner.add("a").add(null).merge(new StringJoiner("-").add("b").add("c")).merge(joiner) +
                " " +
                joiner.length()
        );
    }
}
