// Every way to store a young object into an old one, between minor collections, and a heap that several markers share.
// gc-stress: 262144
// native: it allocates 200 MB
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class Main {
    static final class Box implements Cloneable {
        final int value;
        Box left;
        Box right;

        Box(int value) {
            this.value = value;
        }

        Box copy() throws CloneNotSupportedException {
            return (Box) clone();
        }
    }

    static Object sink;
    static Box[] everySize;

    static void churn() {
        for (int i = 0; i < 5_000; i++) {
            sink = new int[250];
        }
    }

    static Box tree(int depth) {
        Box box = new Box(depth);
        if (depth > 0) {
            box.left = tree(depth - 1);
            box.right = tree(depth - 1);
        }
        return box;
    }

    static long sum(Box box) {
        return box == null ? 0 : box.value + sum(box.left) + sum(box.right);
    }

    static long sum(Box[] boxes) {
        long sum = 0;
        for (int i = 0; i < boxes.length; i++) {
            sum = 31 * sum + sum(boxes[i]);
        }
        return sum;
    }

    /** The object grows old between its allocation and the stores, which have no barrier. */
    static Box fillLate(int round) {
        Box box = new Box(round);
        churn();
        box.left = new Box(round + 1);
        churn();
        box.right = new Box(round + 2);
        return box;
    }

    static Box leaf(Box box, int path) {
        for (int depth = 0; depth < 16; depth++, path >>= 1) {
            box = (path & 1) == 0 ? box.left : box.right;
        }
        return box;
    }

    public static void main(String[] args) throws Exception {
        Box old = tree(16);
        Box[] large = new Box[100_000];
        Box[][] small = new Box[300][];
        Arrays.setAll(small, size -> new Box[size + 1]);
        List<Box> list = new ArrayList<>();
        Map<Integer, Box> map = new HashMap<>();
        AtomicReference<Box> atomic = new AtomicReference<>();
        AtomicReferenceArray<Box> atomics = new AtomicReferenceArray<>(500);
        List<WeakReference<Box>> weak = new ArrayList<>();
        System.gc();

        for (int round = 0; round < 10; round++) {
            for (int i = 0; i < 300; i++) {
                leaf(old, (round * 300 + i) * 7919).left = new Box(i);
                large[(round * 300 + i) * 127 % large.length] = new Box(i);
                // The first and the last element, wherever in a card they fall.
                small[i][round % 2 == 0 ? 0 : i] = new Box(round + i);
                map.put(i * 10 + round, new Box(i));
            }
            Box[] fresh = new Box[1 + 97 * round];
            Arrays.setAll(fresh, Box::new);
            System.arraycopy(fresh, 0, large, 50_000 + 1_001 * round, fresh.length);
            Arrays.fill(large, 90_000 + 300 * round, 90_200 + 300 * round, new Box(round));
            fresh = null;
            list.add(0, fillLate(round).copy());
            atomic.compareAndSet(atomic.get(), new Box(round));
            atomics.getAndSet(49 * round, new Box(round));
            weak.add(new WeakReference<>(list.get(0)));
            churn();
            churn();
            everySize = Arrays.stream(small).flatMap(Arrays::stream).toArray(Box[]::new);
            System.out.println(sum(old) + " " + sum(large) + " " + sum(everySize) + " " + sum(list.toArray(new Box[0]))
                + " " + sum(map.values().toArray(new Box[0])) + " " + sum(atomic.get()) + " "
                + sum(atomics.get(49 * round)) + " " + sum(weak.get(round / 2).get()));
        }
    }
}
