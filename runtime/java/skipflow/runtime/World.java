package skipflow.runtime;

/**
 * Stops all other threads for a collection, and lets them go on.
 *
 * <p>Roots are conservative and objects never move, so a thread can be stopped between any two instructions. One that
 * runs gets a signal, and waits in the handler, with its registers on the handler's stack. One that sleeps has saved
 * its registers beforehand, and is only kept from waking: ten thousand parked threads cost no system call.
 */
final class World {
    /** The thread has not touched the heap yet. */
    static final int STARTING = 0;

    static final int RUNNING = 1;
    static final int ASLEEP = 2;

    /** Asleep, and it must stay so until the collection has ended. */
    static final int HELD = 3;

    /** A thread on another processor pauses in less time than this one would take to fall asleep and wake. */
    private static final int SPINS = 10_000;

    private static final int MOST_COUNTED = 8;

    private World() {}

    /** How many other threads the last collection had to interrupt, up to a limit. */
    static long lastRunning() {
        long running = Machine.loadWord(Memory.PAUSED);
        return running < MOST_COUNTED ? running : MOST_COUNTED;
    }

    /** The caller holds the {@link RuntimeLock} until it has called {@link #resume}. */
    static void stop() {
        Machine.storeWord(Memory.PAUSED, 0);
        long signalled = 0;
        for (long context = Contexts.first; context != 0; context = Machine.loadLong(context + Contexts.NEXT)) {
            if (context != Processor.context()
                    && Processor.compareAndExchange(context + Contexts.STATE, ASLEEP, HELD) == RUNNING) {
                // tkill
                Machine.systemCall(200, 130, Machine.loadWord(context + Contexts.NUMBER), Signals.STOP, 0, 0);
                signalled++;
            }
        }
        for (int spin = 0; spin < SPINS && Machine.loadWord(Memory.PAUSED) < signalled; spin++) {
            Processor.acquire();
        }
        for (long paused; (paused = Machine.loadWord(Memory.PAUSED)) < signalled; ) {
            RuntimeLock.await(Memory.PAUSED, paused, 0);
        }
        Processor.acquire();
    }

    static void resume() {
        for (long context = Contexts.first; context != 0; context = Machine.loadLong(context + Contexts.NEXT)) {
            Processor.compareAndExchange(context + Contexts.STATE, HELD, ASLEEP);
        }
        RuntimeLock.advance(Memory.RESUMPTIONS);
    }

    /** Runs in the signal handler of a thread that was interrupted with the given stack pointer. */
    static void pause(long stackPointer) {
        long context = Processor.context();
        Machine.storeLong(context + Contexts.STACK_POINTER, stackPointer);
        Machine.storeLong(context + Contexts.SIGNAL_STACK_POINTER, Machine.stackPointer());
        long resumptions = Machine.loadWord(Memory.RESUMPTIONS);
        RuntimeLock.advance(Memory.PAUSED);
        while (Machine.loadWord(Memory.RESUMPTIONS) == resumptions) {
            RuntimeLock.await(Memory.RESUMPTIONS, resumptions, 0);
        }
        Processor.acquire();
    }

    /** Like {@link RuntimeLock#await}, but a collection need not wake the thread. */
    static void sleep(long word, long expected, long addressOfTimeout) {
        long context = Processor.context();
        Machine.saveRegisters(context + Contexts.REGISTERS);
        Machine.storeLong(context + Contexts.STACK_POINTER, Machine.stackPointer());
        Machine.storeLong(context + Contexts.SIGNAL_STACK_POINTER, context);
        Processor.release();
        Machine.storeWord(context + Contexts.STATE, ASLEEP);
        RuntimeLock.await(word, expected, addressOfTimeout);
        while (true) {
            long resumptions = Machine.loadWord(Memory.RESUMPTIONS);
            if (Processor.compareAndExchange(context + Contexts.STATE, ASLEEP, RUNNING) == ASLEEP) {
                return;
            }
            RuntimeLock.await(Memory.RESUMPTIONS, resumptions, 0);
        }
    }
}
