// What a fork-join pool does when a worker blocks, by its limits, and that a spliterator's stream can be parallel.
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

public class Main {
    static ForkJoinPool pool(int most, int leastRunning, Predicate<ForkJoinPool> saturate) {
        return new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, most, leastRunning,
            saturate, 1, TimeUnit.MINUTES);
    }

    /** A worker blocks until a second task has run, or for so long. */
    static String block(ForkJoinPool pool, long millis) throws Exception {
        CountDownLatch blocking = new CountDownLatch(1), ran = new CountDownLatch(1);
        var outcome = pool.submit(() -> {
            try {
                ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                    public boolean block() throws InterruptedException {
                        blocking.countDown();
                        ran.await(millis, TimeUnit.MILLISECONDS);
                        return true;
                    }

                    public boolean isReleasable() {
                        return false;
                    }
                });
                return ran.getCount() == 0 ? "replaced" : "not replaced";
            } catch (RejectedExecutionException refusal) {
                return refusal.getMessage();
            } finally {
                blocking.countDown();
            }
        });
        blocking.await();
        pool.execute(ran::countDown);
        return outcome.get();
    }

    public static void main(String[] args) throws Exception {
        System.out.println(block(pool(2, 1, null), 60_000));
        System.out.println(block(pool(1, 1, null), 20));
        System.out.println(block(pool(1, 1, pool -> false), 20));
        System.out.println(block(pool(1, 1, pool -> true), 20));
        System.out.println(block(pool(1, 0, null), 20));

        // The first elements wait until a second thread has taken some.
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        long deadline = System.nanoTime() + 20_000_000_000L;
        int sum = StreamSupport.intStream(IntStream.range(0, 10_000).spliterator(), true).map(number -> {
            threads.add(Thread.currentThread());
            while (number > 5_000 && threads.size() < 2 && System.nanoTime() < deadline) {
                Thread.yield();
            }
            return number;
        }).sum();
        System.out.println(sum + " " + (threads.size() > 1));
    }
}
