// Every collector, alone and nested.
import java.util.*;
import java.util.concurrent.*;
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

    record Item(String name, String kind, int price) {}

    static final List<Item> ITEMS = List.of(
        new Item("pear", "fruit", 3),
        new Item("leek", "vegetable", 2),
        new Item("fig", "fruit", 7),
        new Item("rye", "grain", 2),
        new Item("kale", "vegetable", 5)
    );

    static void collect(Collector<? super Item, ?, ?> collector) {
        show(() -> ITEMS.stream().collect(collector));
        show(() -> Stream.<Item>empty().collect(collector));
    }

    static void names(Collector<? super String, ?, ?> collector) {
        collect(Collectors.mapping(Item::name, collector));
    }

    public static void main(String[] args) {
        names(Collectors.toList());
        names(Collectors.toSet());
        names(Collectors.toCollection(TreeSet::new));
        names(Collectors.toUnmodifiableList());
        names(Collectors.collectingAndThen(Collectors.toUnmodifiableSet(), Set::size));
        names(Collectors.joining("|", "<", ">"));
        names(Collectors.counting());
        names(Collectors.minBy(Comparator.comparing(String::length)));
        names(Collectors.maxBy(Comparator.comparing(String::length)));
        names(Collectors.reducing("", String::concat));
        names(Collectors.reducing(String::concat));
        names(Collectors.groupingBy(String::length));
        names(Collectors.partitioningBy(name -> name.contains("r")));
        names(Collectors.groupingByConcurrent(name -> name.charAt(0), Collectors.counting()));
        collect(Collectors.summingInt(Item::price));
        collect(Collectors.summingLong(Item::price));
        collect(Collectors.averagingInt(Item::price));
        collect(Collectors.averagingDouble(item -> item.price() / 10.0));
        collect(Collectors.summarizingInt(Item::price));
        collect(Collectors.reducing(1, Item::price, (left, right) -> left * right));
        collect(Collectors.toMap(Item::name, Item::price));
        collect(Collectors.toMap(Item::kind, Item::price));
        collect(Collectors.toMap(Item::kind, item -> null));
        collect(Collectors.toMap(Item::kind, Item::price, Integer::sum));
        collect(Collectors.toMap(Item::price, Item::name, (first, second) -> first, LinkedHashMap::new));
        collect(Collectors.toConcurrentMap(Item::name, Item::kind));
        collect(
            Collectors.groupingBy(Item::kind, Collectors.filtering(item -> item.price() > 2, Collectors.counting()))
        );
        collect(
            Collectors.groupingBy(
                Item::kind,
                TreeMap::new,
                Collectors.flatMapping(item -> Stream.of(item.price(), 0), Collectors.toSet())
            )
        );
        collect(Collectors.groupingBy(item -> null));
        collect(
            Collectors.partitioningBy(
                item -> item.price() > 2,
                Collectors.groupingBy(Item::kind, Collectors.summingInt(Item::price))
            )
        );
        collect(
            Collectors.teeing(
                Collectors.summingInt(Item::price),
                Collectors.counting(),
                (sum, count) -> sum + "/" + count
            )
        );
        names(
            Collector.of(
                StringBuilder::new,
                (StringBuilder text, String name) -> text.append(name.charAt(0)),
                StringBuilder::append,
                StringBuilder::reverse
            )
        );
        System.out.println(Collectors.toList().characteristics() + " " + Collectors.joining().characteristics());
    }
}
