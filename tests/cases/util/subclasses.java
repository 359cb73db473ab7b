// Programs extend the library's classes, with members whose names it also uses privately.
import java.util.*;
import java.util.function.*;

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

    static class Squares extends AbstractList<Integer> {
        public int size() {
            return 5;
        }

        public Integer get(int index) {
            return index * index;
        }
    }

    static class Letters extends AbstractMap<Character, Integer> {
        public Set<Map.Entry<Character, Integer>> entrySet() {
            return new TreeMap<>(Map.of('a', 1, 'b', 2)).entrySet();
        }
    }

    static class Node {
        String name = "mine";
    }

    static class Index extends LinkedHashMap<String, Integer> {
        int inserted;
        Node node = new Node();

        void inserted() {
            inserted++;
        }

        public int hashOf(Object key) {
            return inserted++;
        }

        String find(Object key) {
            return node.name + get(key);
        }
    }

    static class Counting extends HashSet<String> {
        int added;

        public boolean add(String element) {
            added++;
            return super.add(element);
        }
    }

    static class Ranking extends TreeMap<String, Integer> {
        int compare(Object left, Object right) {
            return 0;
        }
    }

    static class Loaded extends Random {
        protected int next(int bits) {
            return 5;
        }
    }

    @SuppressWarnings("deprecation")
    static class Ticker extends Observable {
        void tick() {
            setChanged();
            notifyObservers("tick");
        }
    }

    public static void main(String[] args) {
        Squares squares = new Squares();
        System.out.println(
            squares +
                " " +
                squares.reversed() +
                squares.subList(1, 3) +
                squares.indexOf(9) +
                squares
                    .stream()
                    .mapToInt(n -> n)
                    .sum() +
                squares.equals(List.of(0, 1, 4, 9, 16))
        );
        show(() -> squares.add(1));
        Letters letters = new Letters();
        System.out.println(
            letters + " " + letters.get('b') + letters.keySet() + letters.values() + letters.getOrDefault('c', 0)
        );
        Index index = new Index();
        index.put("a", 1);
        System.out.println(index.find("a") + index.inserted);
        Counting counting = new Counting();
        counting.addAll(List.of("a", "b", "a"));
        System.out.println(counting.added + " " + counting + (counting.clone() instanceof Counting));
        Ranking ranking = new Ranking();
        ranking.put("b", 1);
        ranking.put("a", 2);
        System.out.println(ranking + " " + new Loaded().nextInt(3));
        List<String> braces = new ArrayList<>() {
            {
                add("x");
            }
        };
        System.out.println(braces);
        Ticker ticker = new Ticker();
        ticker.addObserver((source, news) -> System.out.println("first " + news));
        ticker.addObserver((source, news) -> System.out.println("second " + news));
        ticker.tick();
        ticker.notifyObservers("unchanged");
    }
}
