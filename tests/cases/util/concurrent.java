// Atomics, time units and the collections that may change while they are iterated.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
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

    static void run(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }

    public static void main(String[] args) throws Exception {
        AtomicInteger counter = new AtomicInteger(5);
        System.out.println(
            counter.incrementAndGet() +
                " " +
                counter.getAndAdd(4) +
                counter.compareAndSet(9, 0) +
                counter.compareAndSet(10, 3) +
                counter.updateAndGet(n -> n * n) +
                counter.getAndAccumulate(20, Math::max) +
                " " +
                counter +
                counter.doubleValue()
        );
        AtomicLong big = new AtomicLong(Long.MAX_VALUE);
        AtomicBoolean flag = new AtomicBoolean();
        AtomicReference<String> text = new AtomicReference<>("a");
        LongAdder adder = new LongAdder();
        adder.add(4);
        adder.increment();
        System.out.println(
            big.incrementAndGet() +
                " " +
                flag.getAndSet(true) +
                flag +
                text.compareAndSet(new String("a"), "b") +
                text.accumulateAndGet("c", String::concat) +
                adder.sumThenReset() +
                adder
        );
        for (TimeUnit unit : TimeUnit.values()) {
            System.out.println(
                unit +
                    " " +
                    unit.toMillis(-1_234_567) +
                    " " +
                    unit.toNanos(1L << 40) +
                    " " +
                    unit.convert(100, TimeUnit.HOURS)
            );
        }
        TimeUnit.MILLISECONDS.sleep(1);
        CopyOnWriteArrayList<String> listeners = new CopyOnWriteArrayList<>(new String[] { "a", "b" });
        for (String listener : listeners) {
            listeners.remove(listener);
            listeners.add(listener + "!");
        }
        System.out.println(
            listeners +
                " " +
                listeners.addIfAbsent("a!") +
                listeners.reversed() +
                new CopyOnWriteArraySet<>(List.of(2, 1, 2))
        );
        run(() -> listeners.iterator().remove());
        show(() -> listeners.get(5));
        ConcurrentMap<Integer, Integer> map = new ConcurrentHashMap<>();
        for (int i = 0; i < 8; i++) {
            map.put(i, i);
        }
        for (int key : map.keySet()) {
            map.remove(key + 2);
        }
        System.out.println(map);
        show(() -> map.put(1, null));
        show(() -> map.get(null));
        Set<String> set = ConcurrentHashMap.newKeySet();
        Callable<Boolean> task = () -> set.add("a");
        System.out.println(task.call() + " " + task.call() + set);
    }
}
