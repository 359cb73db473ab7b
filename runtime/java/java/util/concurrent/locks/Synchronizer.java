package java.util.concurrent.locks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Objects;
import skipflow.runtime.Atomics;

/**
 * The waiting that all locks have in common. A subclass says whether an attempt to acquire succeeds.
 *
 * <p>A thread whose attempt fails joins a line and parks. Only the first in line tries again, and a release wakes only
 * that one. A newcomer may overtake the line, unless the subclass is fair.
 *
 * <p>No wake-up is lost, because both sides write before they read. The waiter sets {@code needsWaking} and then tries
 * once more; the releaser changes the state and then reads {@code needsWaking}. One of them sees the other's write.
 */
abstract class Synchronizer extends AbstractOwnableSynchronizer {
    /** A time limit in nanoseconds that stands for none. */
    static final long FOREVER = Long.MAX_VALUE;
    /** How often the first in line tries before it parks. Most locks are held for less time than parking takes. */
    private static final int ATTEMPTS = 4;

    /** Null until a thread has had to wait. */
    private transient volatile WaitingLine line;

    abstract boolean attempt(boolean isShared, long amount);

    /** Acquires, and leaves an interrupt pending. */
    final void take(boolean isShared, long amount) {
        if (!attempt(isShared, amount)) {
            waitInLine(joinLine(new WaitingLine.Waiter(isShared)), amount, false, FOREVER);
        }
    }

    /** Acquires, or answers false when the time is up. */
    final boolean takeWithin(boolean isShared, long amount, long nanos) throws InterruptedException {
        checkInterrupt();
        if (attempt(isShared, amount)
            || nanos > 0 && waitInLine(joinLine(new WaitingLine.Waiter(isShared)), amount, true, nanos)) {
            return true;
        }
        checkInterrupt();
        return false;
    }

    static void checkInterrupt() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    final WaitingLine.Waiter joinLine(WaitingLine.Waiter waiter) {
        if (line == null) {
            Atomics.compareAndSet(line, null, new WaitingLine());
        }
        line.add(waiter);
        return waiter;
    }

    /** Answers whether the waiter acquired. Either way it has left the line, and an interrupt is still pending. */
    final boolean waitInLine(WaitingLine.Waiter waiter, long amount, boolean isInterruptible, long nanos) {
        long start = nanos == FOREVER ? 0 : System.nanoTime();
        boolean hasAcquired = false;
        boolean wasInterrupted = false;
        try {
            while (!(hasAcquired = firstWaiter() == waiter && attemptAWhile(waiter, amount))) {
                if (!waiter.needsWaking) {
                    waiter.needsWaking = true;
                } else if (!park(this, start, nanos) || (wasInterrupted |= Thread.interrupted()) && isInterruptible) {
                    break;
                }
            }
            return hasAcquired;
        } finally {
            line.remove(waiter);
            // A wake-up may have come to this waiter that was meant for the next. But an owner will release later.
            if (!hasAcquired || waiter.isShared || getExclusiveOwnerThread() != waiter.thread) {
                wakeFirst();
            }
            if (wasInterrupted) {
                waiter.thread.interrupt();
            }
        }
    }

    private boolean attemptAWhile(WaitingLine.Waiter waiter, long amount) {
        for (int round = 0; !attempt(waiter.isShared, amount); round++) {
            if (round == ATTEMPTS || waiter.needsWaking) {
                return false;
            }
            // Meanwhile it reads only its own memory, which leaves the lock's cache line to the holder.
            for (int pause = 2048 << round; pause > 0 && !waiter.needsWaking; pause--) {
                Thread.onSpinWait();
            }
        }
        return true;
    }

    /** Parks once, or answers false if {@code nanos} have passed since {@code start}. */
    static boolean park(Object blocker, long start, long nanos) {
        if (nanos == FOREVER) {
            LockSupport.park(blocker);
            return true;
        }
        long left = nanos - (System.nanoTime() - start);
        LockSupport.parkNanos(blocker, left);
        return left > 0;
    }

    /** Must follow every change of state that could let a waiter acquire. */
    final void wakeFirst() {
        WaitingLine.Waiter first = firstWaiter();
        if (first != null && first.needsWaking) {
            first.needsWaking = false;
            LockSupport.unpark(first.thread);
        }
    }

    final boolean wakeFirstIf(boolean isReleased) {
        if (isReleased) {
            wakeFirst();
        }
        return isReleased;
    }

    final WaitingLine.Waiter firstWaiter() {
        WaitingLine seen = line;
        return seen == null ? null : seen.first;
    }

    /** Whether another thread is first in line, and wants exclusive access. New readers then let it go first. */
    final boolean isWriterNext() {
        WaitingLine.Waiter first = firstWaiter();
        return first != null && !first.isShared && first.thread != Thread.currentThread();
    }

    private Collection<Thread> queued(boolean exclusive, boolean shared) {
        return line == null ? new ArrayList<Thread>() : line.threads(exclusive, shared);
    }

    public final boolean hasQueuedThreads() {
        return firstWaiter() != null;
    }

    public final boolean hasContended() {
        return line != null;
    }

    public final Thread getFirstQueuedThread() {
        WaitingLine.Waiter first = firstWaiter();
        return first == null ? null : first.thread;
    }

    public final boolean hasQueuedPredecessors() {
        Thread first = getFirstQueuedThread();
        return first != null && first != Thread.currentThread();
    }

    public final boolean isQueued(Thread thread) {
        return getQueuedThreads().contains(Objects.requireNonNull(thread));
    }

    public final int getQueueLength() {
        return getQueuedThreads().size();
    }

    public final Collection<Thread> getQueuedThreads() {
        return queued(true, true);
    }

    public final Collection<Thread> getExclusiveQueuedThreads() {
        return queued(true, false);
    }

    public final Collection<Thread> getSharedQueuedThreads() {
        return queued(false, true);
    }

    final String describe(long state) {
        return "[State = " + state + ", " + (hasQueuedThreads() ? "non" : "") + "empty queue]";
    }
}
