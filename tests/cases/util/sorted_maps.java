// Tree maps and sets, and views of their views, under seeded random edits.
import java.util.*;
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

    static Object edit(NavigableMap<Integer, Integer> map, Random random) {
        int key = random.nextInt(60);
        int other = random.nextInt(60);
        boolean flag = random.nextBoolean();
        return switch (random.nextInt(22)) {
            case 0, 1, 2, 3 -> map.put(key, other);
            case 4 -> map.remove(key);
            case 5 -> map.get(key) + " " + map.containsKey(key) + map.size() + map.isEmpty();
            case 6 -> "" + map.lowerEntry(key) + map.floorEntry(key) + map.ceilingKey(key) + map.higherKey(key);
            case 7 -> "" + map.firstEntry() + map.lastEntry() + map.firstKey() + map.lastKey();
            case 8 -> flag ? map.pollFirstEntry() : map.pollLastEntry();
            case 9 -> map.merge(key, other, (old, added) -> flag ? null : old + added);
            case 10 -> map.computeIfAbsent(key, absent -> other);
            case 11 -> map.values().removeIf(value -> value % 20 == key);
            case 12 -> map + " " + map.descendingKeySet() + map.hashCode();
            case 13, 14 -> edit(map.descendingMap(), random);
            case 15, 16 -> edit(map.headMap(key, flag), random);
            case 17, 18 -> edit(map.tailMap(key, flag), random);
            case 19 -> edit(map.subMap(key, flag, other, random.nextBoolean()), random);
            default -> edit(map.navigableKeySet(), random);
        };
    }

    static Object edit(NavigableSet<Integer> set, Random random) {
        int key = random.nextInt(60);
        boolean flag = random.nextBoolean();
        return switch (random.nextInt(15)) {
            case 0, 1, 2, 3 -> set.add(key);
            case 4 -> set.remove(key);
            case 5 -> "" + set.lower(key) + set.floor(key) + set.ceiling(key) + set.higher(key) + set.contains(key);
            case 6 -> flag ? set.pollFirst() : set.pollLast();
            case 7 -> set + " " + set.size() + set.first() + set.getLast() + new TreeSet<>(set);
            case 8 -> edit(set.reversed(), random);
            case 9 -> edit(set.headSet(key, flag), random);
            case 10 -> edit(set.tailSet(key, flag), random);
            case 11 -> set.subSet(key, random.nextInt(60));
            case 12 -> {
                String trail = "";
                for (Iterator<Integer> each = set.descendingIterator(); each.hasNext(); ) {
                    int element = each.next();
                    trail += element;
                    if (element % 30 == key) {
                        each.remove();
                    }
                }
                yield trail;
            }
            case 13 -> {
                set.subSet(key, true, key, flag).clear();
                yield set;
            }
            default -> set.comparator() == null ? 0 : set.comparator().compare(1, 2);
        };
    }

    public static void main(String[] args) {
        Random random = new Random(3);
        for (int round = 0; round < 2; round++) {
            Comparator<Integer> order = round == 0 ? null : Comparator.reverseOrder();
            TreeMap<Integer, Integer> map = new TreeMap<>(order);
            TreeSet<Integer> set = new TreeSet<>(order);
            for (int step = 0; step < 4000; step++) {
                note(outcome(() -> edit(map, random), true));
                note(outcome(() -> edit(set, random), true));
                note(map.hashCode() + set.hashCode());
            }
            report(map.clone() + " " + set.clone());
        }
        TreeSet<Integer> large = new TreeSet<>();
        for (int i = 0; i < 20000; i++) {
            large.add(i);
        }
        large.removeIf(element -> element % 1000 != 0);
        System.out.println(large);
        show(() -> new TreeMap<String, String>().get(null));
        System.out.println(outcome(() -> new TreeSet<Object>().add(new int[0]), false));
        show(() -> new TreeSet<String>().first());
        run(() -> large.addFirst(1));
        run(() -> large.forEach(large::remove));
        TreeMap<String, Integer> words = new TreeMap<>(Comparator.comparing(String::length));
        words.put("one", 1);
        words.put("two", 2);
        words.put("three", 3);
        show(() -> words.firstEntry().setValue(0));
        System.out.println(words + " " + words.sequencedValues().reversed());
        SortedSet<Integer> turned = Collections.unmodifiableSortedSet(large).reversed();
        System.out.println(turned.first() + " " + turned.subSet(9000, 5000) + turned.headSet(16000));
    }
}
