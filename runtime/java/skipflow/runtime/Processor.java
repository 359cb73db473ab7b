package skipflow.runtime;

/**
 * What threads, signals and searches need of the processor.
 *
 * <p>The compiler puts machine instructions in place of a call of one of these methods, and moves no load or store
 * across it. The body is only a model, from which an analysis learns what the call can do. The last four methods are
 * the exception: they are real code, which the kernel or generated code enters.
 */
public final class Processor {
    /** Stands for the slot of each thread's context that holds its {@code Thread}. */
    private static Thread current;

    private Processor() {}

    /** No later load or store comes before the loads so far. */
    static void acquire() {}

    /** No later store comes before the loads and stores so far. */
    static void release() {}

    /** No later load or store comes before any so far. */
    static void fence() {}

    /** Atomically replaces the four bytes at an address if they are as expected. Gives what they were. */
    static int compareAndExchange(long address, int expected, int replacement) {
        return (int) unknown();
    }

    /** The address of the current thread's {@link Contexts context}. Only in a program with threads. */
    static long context() {
        return unknown();
    }

    static void setContext(long context) {}

    public static Thread currentThread() {
        return current;
    }

    public static void setCurrentThread(Thread thread) {
        current = thread;
    }

    /** Not zero, and different for any two objects that are alive at once. */
    static long identityOf(Object object) {
        return unknown();
    }

    /** Whether the 32 bytes at two addresses differ anywhere. This and the next use vector instructions. */
    static boolean blocksDiffer(long left, long right) {
        return unknown() == 0;
    }

    /** Whether one of the 32 bytes at an address is the low byte of {@code value}. */
    static boolean blockHolds(long address, int value) {
        return unknown() == 0;
    }

    /** If the stack is nearly full, overflows it now, and not in the middle of the runtime's next piece of work. */
    static void reserveStack() {}

    /** The collector takes the object to be reachable up to here. */
    public static void keepAlive(Object object) {}

    /** Runs the static method at an address, which has no parameters and no result. */
    static void call(long code) {}

    /** Has Linux {@code clone} a thread that begins in {@link #runThread}. Gives its number, or {@code -errno}. */
    static long startThread(long flags, long stackTop, long addressOfNumber, long context) {
        if (unknown() == 0) {
            runThread();
        }
        return unknown();
    }

    /** The same for a thread that begins in {@link #runMarker}. */
    static long startMarker(long flags, long stackTop, long addressOfNumber, long context) {
        if (unknown() == 0) {
            runMarker();
        }
        return unknown();
    }

    /** The address of {@link #onSignal}. */
    static long signalHandler() {
        if (unknown() == 0) {
            onSignal((int) unknown(), unknown(), unknown());
        }
        return unknown();
    }

    /** The address of the code that a signal handler must return to. */
    static long signalReturn() {
        return unknown();
    }

    /** Does nothing, but tells an analysis that generated code calls {@link #initialize}. */
    static void lockInitializers() {
        if (unknown() == 0) {
            initialize(unknown(), unknown(), unknown() == 0);
        }
    }

    /** A number that no analysis knows. */
    private static long unknown() {
        return Machine.stackPointer();
    }

    static void onSignal(int signal, long information, long registers) {
        Signals.handle(signal, registers);
    }

    static void runThread() {
        Scheduler.arrive();
        Threads.runCurrent();
        Scheduler.depart();
    }

    static void runMarker() {
        if (Generated.hasGenerations()) {
            Markers.help();
        }
    }

    static void initialize(long guard, long initializer, boolean undoesFailure) {
        Initializations.run(guard, initializer, undoesFailure);
    }
}
