// Hash maps and sets iterate in the JDK's order, however they were filled.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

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

    static Object key(Random random, int kind) {
        int number = random.nextInt(400);
        return switch (kind) {
            case 0 -> number * 7919;
            case 1 -> "key" + number;
            case 2 -> number * 0x10000003L;
            default -> List.of(number % 20, number / 20);
        };
    }

    static Object edit(Map<Object, Integer> map, Random random, int kind) {
        Object key = key(random, kind);
        int value = random.nextInt(5);
        return switch (random.nextInt(14)) {
            case 0, 1 -> map.put(key, value);
            case 2 -> map.putIfAbsent(key, value);
            case 3 -> map.merge(key, value, (old, added) -> old == 0 ? null : old + added);
            case 4 -> map.computeIfAbsent(key, absent -> value == 0 ? null : value);
            case 5 -> map.compute(key, (present, old) -> value == 0 ? null : value);
            case 6 -> map.computeIfPresent(key, (present, old) -> value == 0 ? null : old + 1);
            case 7 -> map.remove(key);
            case 8 -> map.remove(key, value) + " " + map.replace(key, value, 9);
            case 9 -> map.replace(key, value);
            case 10 -> map.get(key) + " " + map.getOrDefault(key, -1) + map.containsKey(key) + map.containsValue(value);
            case 11 -> {
                Map<Object, Integer> more = new LinkedHashMap<>();
                for (int i = 0; i < value * 2; i++) {
                    more.put(key(random, kind), i);
                }
                map.putAll(more);
                yield more;
            }
            case 12 -> map.keySet().remove(key) +
                " " +
                map.values().remove(9) +
                map.entrySet().contains(Map.entry(key, value));
            default -> map.entrySet().removeIf(entry -> entry.getKey().hashCode() % 23 == value);
        };
    }

    static void exercise(
        String name,
        IntFunction<Map<Object, Integer>> factory,
        UnaryOperator<Map<Object, Integer>> copier
    ) {
        Random random = new Random(2);
        for (int round = 0; round < 40; round++) {
            Map<Object, Integer> map = factory.apply(round);
            for (int step = 0; step < 90; step++) {
                note(edit(map, random, round % 4));
                int order = 0;
                for (Object key : map.keySet()) {
                    order = order * 31 + key.hashCode();
                }
                note(order);
                if (step % 30 == 10) {
                    note(copier.apply(map));
                }
            }
            map.forEach((key, value) -> note(key));
            note(map.values());
            note(map.hashCode());
            note(map.equals(new HashMap<>(map)));
            note(new HashSet<>(map.keySet()));
        }
        report(name);
    }

    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        exercise("HashMap", round -> new HashMap<>(), HashMap::new);
        exercise("sized", HashMap::new, map -> (Map<Object, Integer>) ((HashMap<Object, Integer>) map).clone());
        exercise("expecting", HashMap::newHashMap, HashMap::new);
        exercise("load factor", round -> new HashMap<>(round, 0.3f + round / 50f), HashMap::new);
        exercise("LinkedHashMap", round -> new LinkedHashMap<>(), LinkedHashMap::new);
        exercise(
            "cache",
            round ->
                new LinkedHashMap<>(16, 0.75f, true) {
                    protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
                        return size() > round;
                    }
                },
            LinkedHashMap::new
        );
        exercise("Hashtable", round -> round < 8 ? new Hashtable<>() : new Hashtable<>(round), Hashtable::new);
        exercise(
            "ConcurrentHashMap",
            round -> round < 8 ? new ConcurrentHashMap<>() : new ConcurrentHashMap<>(round),
            ConcurrentHashMap::new
        );
        Map<Integer, Integer> put = new HashMap<>();
        Map<Integer, Integer> merged = new HashMap<>();
        for (int i = 0; i < 10; i++) {
            put.put(i * 16, i);
            merged.merge(i * 16, i, Integer::sum);
            System.out.println(put.keySet() + " " + merged.keySet());
        }
        Map<Long, Integer> grid = new HashMap<>();
        for (int i = 0; i < 40_000; i++) {
            grid.merge(((long) (i / 200) << 32) | (i % 200), i, Integer::sum);
        }
        grid.values().removeIf(value -> value % 3 == 0);
        System.out.println(
            grid.size() + " " + grid.get((7L << 32) | 8) + " " + grid.hashCode() + grid.equals(new TreeMap<>(grid))
        );
        Map<String, String> nulls = new HashMap<>();
        nulls.put("a", null);
        nulls.put(null, "b");
        System.out.println(nulls + " " + nulls.getOrDefault("a", "x") + nulls.putIfAbsent("a", "c") + nulls);
        run(() -> nulls.forEach((key, value) -> nulls.put(key + "!", value)));
        run(() -> {
            for (String key : nulls.keySet()) {
                nulls.remove(key);
            }
        });
        show(() -> nulls.computeIfAbsent("p", key -> nulls.computeIfAbsent("q", inner -> "r")));
        show(() -> new HashMap<>(-1));
        show(() -> new HashMap<>(1, 0));
        show(() -> new Hashtable<>(nulls).put("a", null));
        show(() -> nulls.keySet().add("z"));
        LinkedHashMap<String, Integer> linked = new LinkedHashMap<>();
        linked.put("a", 1);
        linked.putFirst("b", 2);
        linked.putLast("c", 3);
        linked.putFirst("c", 4);
        linked.putLast("b", 5);
        linked.reversed().put("d", 6);
        System.out.println(
            linked +
                " " +
                linked.reversed() +
                linked.firstEntry() +
                linked.lastEntry() +
                linked.sequencedKeySet().reversed() +
                linked.sequencedValues().getLast() +
                linked.pollFirstEntry() +
                linked.pollLastEntry() +
                linked
        );
        LinkedHashSet<Integer> set = new LinkedHashSet<>(List.of(3, 1, 2));
        set.addFirst(2);
        set.addLast(3);
        System.out.println(
            set +
                " " +
                set.reversed() +
                set.getLast() +
                set.removeFirst() +
                set.reversed().add(1) +
                set.clone() +
                set.equals(Set.of(1, 3))
        );
    }
}
