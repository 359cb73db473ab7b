package skipflow.runtime;

/** The boundary to the kernel's threads. The interpreter serves these methods with a scheduler of its own. */
public final class Scheduler {
    /** As a timeout. */
    public static final long FOREVER = -1;

    /** A thread that shares memory, files and signal handlers, and whose number the kernel stores and later clears. */
    static final long CLONE_FLAGS = 0x35_0F00;

    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** The offset of an object's first field. */
    private static final int FUTEX_VALUE = 4;

    private Scheduler() {}

    /** Starts a thread in {@link Threads#runCurrent}. False if the system refuses. */
    static boolean spawn(Thread thread, long stackSize) {
        Processor.reserveStack();
        RuntimeLock.lock();
        long own = Processor.context();
        long context = Contexts.add(stackSize);
        boolean hasStarted = false;
        if (context != 0) {
            Processor.setContext(context);
            Processor.setCurrentThread(thread);
            Processor.setContext(own);
            long top = Machine.loadLong(context + Contexts.STACK_TOP);
            hasStarted = Processor.startThread(CLONE_FLAGS, top, context + Contexts.NUMBER, context) > 0;
            if (!hasStarted) {
                Contexts.retire(context);
            }
        }
        RuntimeLock.unlock();
        return hasStarted;
    }

    /** The first thing that a new thread does. */
    static void arrive() {
        long context = Processor.context();
        long bottom = Machine.loadLong(context + Contexts.STACK_TOP);
        // sigaltstack, with the structure in the context's page, since that is in memory already
        long structure = context + Memory.PAGE - 32;
        Machine.storeLong(structure, bottom);
        Machine.storeLong(structure + 16, context - bottom);
        Machine.systemCall(131, 132, structure, 0, 0, 0);
        RuntimeLock.lock();
        Machine.storeWord(context + Contexts.STATE, World.RUNNING);
        RuntimeLock.unlock();
    }

    /** Ends the current thread. */
    static void depart() {
        RuntimeLock.lock();
        Contexts.retire(Processor.context());
        RuntimeLock.unlock();
        // exit
        Machine.systemCall(60, 93, 0, 0, 0, 0);
    }

    /** Sleeps if the futex holds what is expected, until it is woken or the time has passed, or for no reason. */
    static void await(Futex futex, int expected, long nanos) {
        long timeout = 0;
        if (nanos >= 0) {
            timeout = Memory.scratch();
            Machine.storeLong(timeout, nanos / NANOS_PER_SECOND);
            Machine.storeLong(timeout + 8, nanos % NANOS_PER_SECOND);
        }
        if (Generated.hasThreads()) {
            World.sleep(Machine.addressOf(futex) + FUTEX_VALUE, expected, timeout);
        } else {
            RuntimeLock.await(Machine.addressOf(futex) + FUTEX_VALUE, expected, timeout);
        }
    }

    static void wake(Futex futex, int count) {
        RuntimeLock.wake(Machine.addressOf(futex) + FUTEX_VALUE, count);
    }

    /** Lets another thread run. */
    public static void passTurn() {
        Machine.systemCall(24, 124, 0, 0, 0, 0);
    }

    /** The processors that the program may run on, found with a page of memory at that address. */
    static int allowedProcessors(long scratch) {
        // sched_getaffinity
        long size = Machine.systemCall(204, 123, 0, Memory.PAGE, scratch, 0);
        int count = 0;
        for (long at = 0; at < size; at += 8) {
            for (long bits = Machine.loadLong(scratch + at); bits != 0; bits &= bits - 1) {
                count++;
            }
        }
        return count;
    }

    /** The processors that the program can keep busy. */
    public static int processorCount() {
        int count = allowedProcessors(Memory.scratch());
        long quota = processorQuota();
        return quota > 0 && quota < count ? (int) quota : count > 0 ? count : 1;
    }

    /** How many processors' time the program's container may use, rounded up. Zero if there is no such limit. */
    private static long processorQuota() {
        long text = Memory.scratch();
        Machine.moveBlock(Machine.textOf("/sys/fs/cgroup/cpu.max\0\0\0\0\0\0\0\0\0\0"), text);
        // openat, read and close
        long fd = Machine.systemCall(257, 56, 0, text, 0, 0);
        long end = text + Machine.systemCall(0, 63, fd, text, 64, 0);
        Machine.systemCall(3, 57, fd, 0, 0, 0);

        // The file holds the quota, or "max", and then the period that it is for.
        long quota = 0;
        long period = 0;
        for (; text < end; text++) {
            int digit = Machine.loadByte(text) - '0';
            if (digit >= 0 && digit <= 9) {
                period = 10 * period + digit;
            } else if (digit == ' ' - '0') {
                quota = period;
                period = 0;
            }
        }
        return period > 0 ? (quota + period - 1) / period : 0;
    }
}
