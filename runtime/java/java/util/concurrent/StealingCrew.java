package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import skipflow.runtime.Atomics;

/**
 * The workers of a {@link ForkJoinPool}: how they find tasks, go idle, and are woken or replaced.
 *
 * <p>A worker is running, blocked in a join, or idle. Whoever queues a task then reads {@code running}, and a worker
 * that stops running then looks at the queues. So a task is never left while all workers sleep. There are no more
 * workers than the parallelism, unless so many are blocked that too few run. The counts change under this object's
 * monitor.
 */
final class StealingCrew {
    /** How often a worker looks for a task before it sleeps. */
    private static final int SEARCHES = 32;

    private final ForkJoinPool pool;
    private final long keepAliveNanos;
    private final int leastRunning;
    private final int mostWorkers;
    /** The tasks of threads that are not workers. Its own monitor guards it. */
    private final ArrayDeque<ForkJoinTask<?>> submissions = new ArrayDeque<>();
    volatile int submissionCount;
    /** Replaced as a whole, so that thieves need no lock. */
    volatile ForkJoinWorkerThread[] workers = {};
    private final ArrayDeque<ForkJoinWorkerThread> idle = new ArrayDeque<>();
    volatile int parallelism;
    volatile int running;
    volatile int blocked;
    /** It includes a worker whose thread is still being made. */
    private volatile int headcount;
    private volatile int workersMade;
    volatile long steals;
    volatile boolean isClosed;
    volatile boolean isStopping;
    final Gate termination = new Gate();

    StealingCrew(ForkJoinPool pool, int parallelism, int leastRunning, int mostWorkers, long keepAliveNanos) {
        this.pool = pool;
        this.parallelism = parallelism;
        this.leastRunning = leastRunning;
        this.mostWorkers = mostWorkers;
        this.keepAliveNanos = keepAliveNanos;
    }

    int nextIndex() {
        return Atomics.getAndAdd(workersMade, 1);
    }

    /** A task that is {@code isNew} is refused after a shutdown; a part of earlier work is not. */
    void submit(ForkJoinTask<?> task, boolean isNew) {
        task.prepareFor(pool);
        synchronized (submissions) {
            if (isNew ? isClosed : isStopping) {
                throw new RejectedExecutionException();
            }
            submissions.addLast(task);
            submissionCount = submissions.size();
        }
        signalWork();
    }

    ForkJoinTask<?> pollSubmission() {
        if (submissionCount == 0) {
            return null;
        }
        synchronized (submissions) {
            ForkJoinTask<?> task = submissions.pollFirst();
            submissionCount = submissions.size();
            return task;
        }
    }

    /** Takes the task back if it is the newest submission. */
    boolean withdraw(ForkJoinTask<?> task) {
        synchronized (submissions) {
            boolean isNewest = submissions.peekLast() == task;
            if (isNewest) {
                submissions.pollLast();
                submissionCount = submissions.size();
            }
            return isNewest;
        }
    }

    long countForked() {
        long count = 0;
        for (ForkJoinWorkerThread worker : workers) {
            count += worker.deque.size();
        }
        return count;
    }

    private boolean hasWork() {
        return submissionCount > 0 || countForked() > 0;
    }

    /** A task from any queue of the pool, or null. */
    ForkJoinTask<?> find(int start) {
        ForkJoinWorkerThread[] victims = workers;
        for (int i = 0; i < victims.length; i++) {
            ForkJoinTask<?> task = victims[(start + i) % victims.length].deque.steal(null);
            if (task != null) {
                return task;
            }
        }
        return pollSubmission();
    }

    private boolean wantsWorker() {
        return running < parallelism
            && (headcount > running + blocked || headcount < parallelism || running < leastRunning);
    }

    /** Whether too few workers would run if one more blocked, and no other can be had. */
    synchronized boolean isSaturated() {
        return running <= leastRunning && idle.isEmpty() && headcount >= mostWorkers;
    }

    /** Wakes or starts a worker, if too few are running. */
    void signalWork() {
        if (!wantsWorker()) {
            return;
        }
        ForkJoinWorkerThread woken;
        synchronized (this) {
            if (!wantsWorker() || isStopping || idle.isEmpty() && headcount >= mostWorkers) {
                return;
            }
            running++;
            woken = idle.pollLast();
            if (woken == null) {
                headcount++;
            } else {
                woken.isIdle = false;
            }
        }
        if (woken == null) {
            hire();
        } else {
            LockSupport.unpark(woken);
        }
    }

    private void hire() {
        ForkJoinWorkerThread worker = null;
        boolean hasStarted = false;
        try {
            worker = pool.getFactory().newThread(pool);
            if (worker != null) {
                synchronized (this) {
                    ForkJoinWorkerThread[] more = Arrays.copyOf(workers, workers.length + 1);
                    more[workers.length] = worker;
                    workers = more;
                }
                worker.start();
                hasStarted = true;
            }
        } finally {
            if (!hasStarted) {
                unlist(worker);
            }
        }
    }

    void work(ForkJoinWorkerThread worker) {
        do {
            for (int misses = 0; misses < SEARCHES && !isStopping; misses++) {
                ForkJoinTask<?> task = pool.getAsyncMode() ? worker.deque.steal(null) : worker.deque.pop();
                if (task == null && running <= parallelism && (task = find(worker.getPoolIndex())) != null) {
                    Atomics.getAndAdd(steals, 1L);
                }
                if (task == null) {
                    Thread.onSpinWait();
                } else {
                    if (Thread.interrupted() && isStopping) {
                        worker.interrupt();
                    }
                    task.claimAndRun(worker);
                    misses = 0;
                }
            }
        } while (!isStopping && rest(worker));
    }

    /** Sleeps until there is work. Answers false if the worker is to leave. Either way it counts as running again. */
    private boolean rest(ForkJoinWorkerThread worker) {
        worker.deque.forgetStolen();
        synchronized (this) {
            running--;
            worker.isIdle = true;
            idle.addLast(worker);
        }
        if (hasWork()) {
            signalWork();
        }
        stopIfFinished();
        long deadline = Event.deadlineAfter(keepAliveNanos);
        while (worker.isIdle && !isStopping && Event.nanosUntil(deadline) > 0) {
            LockSupport.parkNanos(pool, Event.nanosUntil(deadline));
            Thread.interrupted();
        }
        synchronized (this) {
            if (!worker.isIdle) {
                return true;
            }
            idle.remove(worker);
            running++;
            return false;
        }
    }

    void dismiss(ForkJoinWorkerThread worker) {
        for (ForkJoinTask<?> task; (task = worker.deque.pop()) != null; ) {
            task.abandon();
        }
        unlist(worker);
        if (hasWork()) {
            signalWork();
        }
    }

    private void unlist(ForkJoinWorkerThread worker) {
        synchronized (this) {
            List<ForkJoinWorkerThread> others = new ArrayList<>(Arrays.asList(workers));
            others.remove(worker);
            workers = others.toArray(new ForkJoinWorkerThread[0]);
            running--;
            headcount--;
        }
        stopIfFinished();
    }

    /** A worker calls this before it waits for something, and {@link #endBlocking} afterwards. */
    void beginBlocking() {
        synchronized (this) {
            blocked++;
            running--;
        }
        if (hasWork()) {
            signalWork();
        }
    }

    synchronized void endBlocking() {
        running++;
        blocked--;
    }

    /** Whether no task is queued, and no more than so many workers are other than idle. */
    synchronized boolean isQuiescentBut(int awake) {
        return running + blocked <= awake && !hasWork();
    }

    void close() {
        refuseSubmissions();
        stopIfFinished();
    }

    void stopIfFinished() {
        if (isStopping ? headcount == 0 : isClosed && pool.delayed.isEmpty() && isQuiescentBut(0)) {
            stop();
        }
    }

    /** Cancels the tasks that have not begun, and interrupts the others. */
    void stop() {
        synchronized (this) {
            isStopping = true;
        }
        refuseSubmissions();
        for (ForkJoinTask<?> task : pool.delayed) {
            task.cancel(false);
        }
        for (ForkJoinTask<?> task; (task = find(0)) != null; ) {
            task.abandon();
        }
        for (ForkJoinWorkerThread worker : workers) {
            worker.interrupt();
        }
        if (headcount == 0) {
            termination.open();
        }
    }

    private void refuseSubmissions() {
        synchronized (submissions) {
            isClosed = true;
        }
    }
}
