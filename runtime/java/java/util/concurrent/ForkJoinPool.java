package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import skipflow.runtime.Atomics;

/** A pool whose workers each keep the tasks that they fork, and steal from each other when they have none. */
public class ForkJoinPool extends AbstractExecutorService implements ScheduledExecutorService {
    public static final ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory = ForkJoinWorkerThread::new;

    private static final int MOST_WORKERS = 0x7fff;
    private static final long KEEP_ALIVE_NANOS = 60_000_000_000L;
    private static final long QUIESCENCE_POLL_NANOS = 200_000;
    private static volatile int poolsMade;

    final String name;
    final StealingCrew crew;
    /** The scheduled tasks that will still run. */
    final Set<ForkJoinTask<?>> delayed = ConcurrentHashMap.newKeySet();
    private final ForkJoinWorkerThreadFactory factory;
    private final Thread.UncaughtExceptionHandler handler;
    private final boolean isFirstInFirstOut;
    private final boolean isCommon;
    /** Says whether a worker may block although it cannot be replaced. Null if it never may. */
    private final Predicate<? super ForkJoinPool> saturate;
    private volatile boolean cancelsDelayedOnShutdown;
    /** How many workers are inside {@link #awaitQuiescence} with nothing to run. */
    private volatile int quiescing;

    /** Makes the threads of a pool. */
    public interface ForkJoinWorkerThreadFactory {
        ForkJoinWorkerThread newThread(ForkJoinPool pool);
    }

    /** A wait during which the pool may start another worker. */
    public interface ManagedBlocker {
        boolean block() throws InterruptedException;

        boolean isReleasable();
    }

    private static final class Common {
        static final ForkJoinPool POOL = new ForkJoinPool("ForkJoinPool.commonPool");
    }

    /** The thread that waits for a task of the common pool helps with it, so one processor is left for that. */
    private ForkJoinPool(String name) {
        int spare = Runtime.getRuntime().availableProcessors() - 1;
        int parallelism = Integer.getInteger("java.util.concurrent.ForkJoinPool.common.parallelism", spare);
        this.name = name;
        crew = new StealingCrew(this, Math.clamp(parallelism, 1, MOST_WORKERS), 1, MOST_WORKERS, KEEP_ALIVE_NANOS);
        factory = defaultForkJoinWorkerThreadFactory;
        handler = null;
        isFirstInFirstOut = false;
        isCommon = true;
        saturate = null;
    }

    public ForkJoinPool() {
        this(Runtime.getRuntime().availableProcessors());
    }

    public ForkJoinPool(int parallelism) {
        this(parallelism, defaultForkJoinWorkerThreadFactory, null, false);
    }

    public ForkJoinPool(
        int parallelism,
        ForkJoinWorkerThreadFactory factory,
        Thread.UncaughtExceptionHandler handler,
        boolean isFirstInFirstOut
    ) {
        this(parallelism, factory, handler, isFirstInFirstOut, 0, MOST_WORKERS, 1, null, 1, TimeUnit.MINUTES);
    }

    /** As in the JDK, {@code coreSize} no longer means anything. */
    public ForkJoinPool(
        int parallelism,
        ForkJoinWorkerThreadFactory factory,
        Thread.UncaughtExceptionHandler handler,
        boolean isFirstInFirstOut,
        int coreSize,
        int maximumSize,
        int leastRunning,
        Predicate<? super ForkJoinPool> saturate,
        long keepAlive,
        TimeUnit unit
    ) {
        if (parallelism <= 0 || parallelism > Math.min(maximumSize, MOST_WORKERS) || keepAlive <= 0) {
            throw new IllegalArgumentException();
        }
        this.factory = Objects.requireNonNull(factory);
        this.handler = handler;
        this.isFirstInFirstOut = isFirstInFirstOut;
        this.saturate = saturate;
        crew = new StealingCrew(this, parallelism, leastRunning, maximumSize, unit.toNanos(keepAlive));
        name = "ForkJoinPool-" + (Atomics.getAndAdd(poolsMade, 1) + 1);
        isCommon = false;
    }

    public static ForkJoinPool commonPool() {
        return Common.POOL;
    }

    public static int getCommonPoolParallelism() {
        return Common.POOL.getParallelism();
    }

    final boolean isCommon() {
        return isCommon;
    }

    private <T> ForkJoinTask<T> start(ForkJoinTask<T> task) {
        if (ForkJoinTask.getPool() == this && !crew.isClosed) {
            return task.fork();
        }
        crew.submit(task, ForkJoinTask.getPool() != this);
        return task;
    }

    public <T> T invoke(ForkJoinTask<T> task) {
        return start(task).join();
    }

    public void execute(ForkJoinTask<?> task) {
        start(task);
    }

    @Override
    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        execute(task instanceof ForkJoinTask<?> own ? own : ForkJoinTask.adapt(() -> runAndReport(task)));
    }

    private static void runAndReport(Runnable task) {
        try {
            task.run();
        } catch (Throwable failure) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
        }
    }

    public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
        return start(task);
    }

    @Override
    public <T> ForkJoinTask<T> submit(Callable<T> task) {
        return start(new AdaptedTask<T>(task, true));
    }

    @Override
    public <T> ForkJoinTask<T> submit(Runnable task, T result) {
        return submit(Executors.callable(task, result));
    }

    @Override
    public ForkJoinTask<?> submit(Runnable task) {
        return task instanceof ForkJoinTask<?> own ? start(own) : submit(task, null);
    }

    public <T> ForkJoinTask<T> externalSubmit(ForkJoinTask<T> task) {
        crew.submit(task, true);
        return task;
    }

    public <T> ForkJoinTask<T> lazySubmit(ForkJoinTask<T> task) {
        return start(task);
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return newTaskFor(Executors.callable(task, result));
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new AdaptedTask<T>(task, true);
    }

    public <T> List<Future<T>> invokeAllUninterruptibly(Collection<? extends Callable<T>> tasks) {
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : tasks) {
            futures.add(submit(task));
        }
        for (Future<T> future : futures) {
            ((ForkJoinTask<T>) future).quietlyJoin();
        }
        return futures;
    }

    @Override
    public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
        return schedule(Executors.callable(task), delay, unit);
    }

    @Override
    public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
        return new DelayedTask<V>(this, task, 0, false).start(unit.toNanos(delay));
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
        return repeat(task, unit.toNanos(delay), unit.toNanos(period), true);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long delay, long pause, TimeUnit unit) {
        return repeat(task, unit.toNanos(delay), unit.toNanos(pause), false);
    }

    private ScheduledFuture<?> repeat(Runnable task, long delay, long period, boolean keepsRate) {
        ScheduledThreadPoolExecutor.positive(period);
        return new DelayedTask<Object>(this, Executors.callable(task), period, keepsRate).start(delay);
    }

    public <V> ForkJoinTask<V> submitWithTimeout(
        Callable<V> task, long timeout, TimeUnit unit, Consumer<? super ForkJoinTask<V>> onTimeout
    ) {
        ForkJoinTask<V> future = submit(task);
        Alarms.set(unit.toNanos(timeout), () -> {
            if (onTimeout == null) {
                future.cancel(true);
            } else if (!future.isDone()) {
                onTimeout.accept(future);
            }
        });
        return future;
    }

    public void cancelDelayedTasksOnShutdown() {
        cancelsDelayedOnShutdown = true;
        if (crew.isClosed) {
            shutdown();
        }
    }

    public ForkJoinWorkerThreadFactory getFactory() {
        return factory;
    }

    public Thread.UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return handler;
    }

    public boolean getAsyncMode() {
        return isFirstInFirstOut;
    }

    public int getParallelism() {
        return crew.parallelism;
    }

    public int setParallelism(int parallelism) {
        if (parallelism <= 0 || parallelism > MOST_WORKERS) {
            throw new IllegalArgumentException();
        }
        return Atomics.getAndSet(crew.parallelism, parallelism);
    }

    public int getPoolSize() {
        return crew.workers.length;
    }

    public int getRunningThreadCount() {
        return crew.running;
    }

    public int getActiveThreadCount() {
        return crew.running + crew.blocked;
    }

    public boolean isQuiescent() {
        return crew.isQuiescentBut(0);
    }

    public long getStealCount() {
        return crew.steals;
    }

    public long getQueuedTaskCount() {
        return crew.countForked();
    }

    public int getQueuedSubmissionCount() {
        return crew.submissionCount;
    }

    public long getDelayedTaskCount() {
        return delayed.size();
    }

    public boolean hasQueuedSubmissions() {
        return crew.submissionCount > 0;
    }

    protected ForkJoinTask<?> pollSubmission() {
        return crew.pollSubmission();
    }

    protected int drainTasksTo(Collection<? super ForkJoinTask<?>> sink) {
        int count = 0;
        for (ForkJoinTask<?> task; (task = crew.find(0)) != null; count++) {
            sink.add(task);
        }
        return count;
    }

    @Override
    public String toString() {
        String late = isTerminated() ? "Terminated" : crew.isStopping ? "Terminating" : "Shutting down";
        return super.toString() + "[" + (crew.isClosed ? late : "Running") + ", parallelism = " + crew.parallelism
            + ", size = " + getPoolSize() + ", active = " + getActiveThreadCount() + ", running = " + crew.running
            + ", steals = " + crew.steals + ", tasks = " + crew.countForked()
            + ", submissions = " + crew.submissionCount + "]";
    }

    @Override
    public void shutdown() {
        if (isCommon) {
            return;
        }
        crew.close();
        for (ForkJoinTask<?> task : delayed) {
            if (cancelsDelayedOnShutdown || ((DelayedTask<?>) task).period != 0) {
                task.cancel(false);
            }
        }
    }

    @Override
    public List<Runnable> shutdownNow() {
        if (!isCommon) {
            crew.stop();
        }
        return Collections.emptyList();
    }

    @Override
    public boolean isShutdown() {
        return crew.isClosed;
    }

    public boolean isTerminating() {
        return crew.isStopping && !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return crew.termination.hasHappened();
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        if (!isCommon) {
            return crew.termination.sleepInterruptibly(unit.toNanos(timeout));
        }
        awaitQuiescence(timeout, unit);
        Event.checkInterrupt();
        return false;
    }

    public boolean awaitQuiescence(long timeout, TimeUnit unit) {
        long deadline = Event.deadlineAfter(unit.toNanos(timeout));
        int own = ForkJoinTask.getPool() == this ? 1 : 0;
        while (true) {
            for (ForkJoinTask<?> task; own == 1 && (task = crew.find(0)) != null; ) {
                task.claimAndRun(ForkJoinWorkerThread.current());
            }
            Atomics.getAndAdd(quiescing, own);
            try {
                if (crew.isQuiescentBut(own * quiescing)) {
                    return true;
                }
                if (Event.nanosUntil(deadline) <= 0) {
                    return false;
                }
                LockSupport.parkNanos(this, QUIESCENCE_POLL_NANOS);
            } finally {
                Atomics.getAndAdd(quiescing, -own);
            }
        }
    }

    @Override
    public void close() {
        if (!isCommon) {
            ScheduledExecutorService.super.close();
        }
    }

    public static void managedBlock(ManagedBlocker blocker) throws InterruptedException {
        if (blocker.isReleasable()) {
            return;
        }
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool != null) {
            if (pool.crew.isSaturated() && (pool.saturate == null || !pool.saturate.test(pool))) {
                throw new RejectedExecutionException("Thread limit exceeded replacing blocked worker");
            }
            pool.crew.beginBlocking();
        }
        try {
            while (!blocker.block() && !blocker.isReleasable()) {}
        } finally {
            if (pool != null) {
                pool.crew.endBlocking();
            }
        }
    }
}
