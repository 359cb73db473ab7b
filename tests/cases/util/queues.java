// Deques and heaps under seeded random edits; a heap prints in the order of its array.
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

    static Object edit(Queue<Integer> queue, Random random) {
        Integer value = random.nextInt(40);
        return switch (random.nextInt(queue instanceof Deque<?> ? 20 : 13)) {
            case 0, 1, 2 -> queue.add(value);
            case 3 -> queue.offer(value);
            case 4 -> queue.addAll(List.of(value, 40 - value));
            case 5 -> queue.poll();
            case 6 -> queue.remove();
            case 7 -> queue.peek() + " " + queue.element();
            case 8 -> queue.remove(value);
            case 9 -> queue.contains(value) + " " + queue.size();
            case 10 -> queue.removeIf(element -> element % 15 == value);
            case 11 -> queue.removeAll(List.of(value, 7));
            case 12 -> thin(queue.iterator(), value);
            default -> editEnds((Deque<Integer>) queue, value, random);
        };
    }

    static Object editEnds(Deque<Integer> deque, Integer value, Random random) {
        return switch (random.nextInt(9)) {
            case 0, 1 -> deque.offerFirst(value);
            case 2 -> {
                deque.push(value);
                yield deque.getLast();
            }
            case 3 -> deque.pollLast();
            case 4 -> deque.pop() + " " + deque.peekLast();
            case 5 -> deque.removeLastOccurrence(value);
            case 6 -> thin(deque.descendingIterator(), value);
            case 7 -> deque.reversed() + " " + deque.reversed().poll();
            default -> deque.removeLast();
        };
    }

    static String thin(Iterator<Integer> each, int residue) {
        String trail = "";
        while (each.hasNext()) {
            int element = each.next();
            trail += element;
            if (element % 9 == residue) {
                each.remove();
            }
        }
        return trail;
    }

    static void exercise(String name, Queue<Integer> queue) {
        Random random = new Random(4);
        for (int step = 0; step < 2500; step++) {
            note(outcome(() -> edit(queue, random), true));
            note(queue);
            if (step % 500 == 0) {
                queue.clear();
            }
        }
        note(new PriorityQueue<>(queue));
        report(name);
        show(() -> queue.add(null));
    }

    public static void main(String[] args) {
        exercise("ArrayDeque", new ArrayDeque<>());
        exercise("LinkedList", new LinkedList<>());
        exercise("PriorityQueue", new PriorityQueue<>());
        exercise("with ties", new PriorityQueue<>(1, Comparator.comparingInt(value -> value % 7)));
        exercise("ConcurrentLinkedQueue", new ConcurrentLinkedQueue<>());
        exercise("ConcurrentLinkedDeque", new ConcurrentLinkedDeque<>());
        PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(5, 3, 8, 1, 9, 2, 7));
        System.out.println(heap);
        run(() -> heap.forEach(heap::add));
        show(() -> new PriorityQueue<Integer>(0));
        System.out.println(outcome(() -> new PriorityQueue<Object>().add(new int[0]), false));
        Deque<Integer> deque = new ArrayDeque<>();
        Collections.addAll(deque, 1, 2, 3);
        run(() -> {
            for (int element : deque) {
                deque.add(element);
            }
        });
        System.out.println(deque);
        run(() -> {
            for (int element : deque) {
                deque.pollLast();
            }
        });
        Queue<Integer> live = new ConcurrentLinkedQueue<>(List.of(1, 2, 3));
        for (int element : live) {
            if (element < 3) {
                live.add(element + 10);
            }
            live.remove(2);
            System.out.println(element + " " + live);
        }
    }
}
