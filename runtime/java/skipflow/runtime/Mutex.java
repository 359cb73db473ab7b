package skipflow.runtime;

/** A lock that is not reentrant. It calls the system only if some thread has to wait. */
class Mutex extends Futex {
    /** The last means held, and that some thread may be asleep waiting for it. */
    static final int FREE = 0, HELD = 1, WANTED = 2;

    private static final int FIRST_PAUSE = 1 << 9, LAST_PAUSE = 1 << 14;

    final boolean tryLock() {
        return Atomics.compareAndSet(value, FREE, HELD);
    }

    final void lock() {
        if (!tryLock() && !tryAWhile()) {
            while (Atomics.getAndSet(value, WANTED) != FREE) {
                Scheduler.await(this, WANTED, Scheduler.FOREVER);
            }
        }
    }

    /** Most locks are held for less time than it takes to fall asleep. The pauses leave the holder its cache line. */
    private boolean tryAWhile() {
        for (int pause = FIRST_PAUSE; Generated.hasThreads() && pause <= LAST_PAUSE; pause *= 2) {
            for (int turn = 0; turn < pause; turn++) {
                Atomics.acquire();
            }
            int state = Atomics.getVolatile(value);
            if (state == WANTED) {
                break;
            }
            if (state == FREE && tryLock()) {
                return true;
            }
        }
        return false;
    }

    final void unlock() {
        if (Atomics.getAndSet(value, FREE) == WANTED) {
            Scheduler.wake(this, 1);
        }
    }
}
