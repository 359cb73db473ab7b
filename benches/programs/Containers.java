import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/** The usual collections, with boxed numbers and records as their elements. */
public class Containers {
    record Cell(int x, int y) {}

    static int seed = 1;

    static int random(int bound) {
        seed = seed * 1_103_515_245 + 12_345;
        return (seed >>> 8) % bound;
    }

    static long countAndSort() {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int i = 0; i < 100_000; i++) {
            counts.merge(random(5000), 1, Integer::sum);
        }
        List<Integer> products = new ArrayList<>();
        for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
            products.add(entry.getKey() * entry.getValue());
        }
        products.sort(Comparator.reverseOrder());
        long sum = 0;
        for (int pass = 0; pass < 100; pass++) {
            for (int product : products) {
                sum = 3 * sum + product;
            }
        }
        return sum;
    }

    static int flood(int size) {
        Set<Cell> seen = new HashSet<>();
        ArrayDeque<Cell> pending = new ArrayDeque<>();
        pending.add(new Cell(0, 0));
        while (!pending.isEmpty()) {
            Cell cell = pending.poll();
            if (cell.x() < size && cell.y() < size && seen.add(cell)) {
                pending.add(new Cell(cell.x() + 1, cell.y()));
                pending.add(new Cell(cell.x(), cell.y() + 1));
            }
        }
        return seen.size();
    }

    static long schedule() {
        PriorityQueue<Integer> due = new PriorityQueue<>();
        TreeMap<Integer, Integer> done = new TreeMap<>();
        for (int i = 0; i < 20_000; i++) {
            due.add(random(100_000));
            if (due.size() > 500) {
                done.put(due.poll() % 2000, i);
            }
        }
        return done.firstKey() + done.lastEntry().getValue() + done.size();
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            checksum = 31 * checksum + countAndSort() + flood(120) + schedule();
        }
        System.out.println(checksum);
    }
}
