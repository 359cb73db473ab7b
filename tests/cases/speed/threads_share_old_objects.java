// Threads store and copy young objects into the same old arrays, with no lock, while collections stop them anywhere.
// gc-stress: 262144
// native: it allocates 200 MB
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

public class Main {
    /** A cell that was freed too early no longer holds a number and its negation. */
    static final class Cell {
        final long number;
        final long[] negated;
        Cell link;

        Cell(long number) {
            this.number = number;
            negated = new long[] {-number};
        }

        boolean isWhole() {
            Cell linked = link;
            return number == -negated[0] && (linked == null || linked.number == -linked.negated[0]);
        }
    }

    static final Cell[] FIRST = new Cell[20_000];
    static final Cell[] SECOND = new Cell[20_000];
    static final ConcurrentHashMap<Integer, Cell> MAP = new ConcurrentHashMap<>();
    static final AtomicInteger BROKEN = new AtomicInteger();

    static void check(Cell cell) {
        if (cell != null && !cell.isWhole()) {
            BROKEN.incrementAndGet();
        }
    }

    static void work(int seed) {
        for (int turn = 0; turn < 400_000; turn++) {
            seed = seed * 1_103_515_245 + 12_345;
            int at = (seed >>> 8) % 19_000;
            FIRST[at] = new Cell(seed);
            Cell old = SECOND[at];
            check(old);
            if (old != null) {
                old.link = new Cell(turn);
            }
            if (turn % 64 == 0) {
                System.arraycopy(FIRST, at, SECOND, 19_000 - at, 1_000);
                check(MAP.put(at, new Cell(at)));
            }
            if (turn % 4_096 == 0) {
                check(FIRST.clone()[at / 2]);
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread[] threads = new Thread[3];
        for (int i = 0; i < threads.length; i++) {
            int seed = i;
            threads[i] = Thread.ofPlatform().start(() -> work(seed));
        }
        for (Thread thread : threads) {
            thread.join();
        }
        for (int i = 0; i < FIRST.length; i++) {
            check(FIRST[i]);
            check(SECOND[i]);
        }
        System.out.println(BROKEN + " broken, " + MAP.size() + " keys");
    }
}
