package skipflow.runtime;

/** Runs {@code main} and ends the program. */
public final class Launcher {
    /** Causes can form a circle. */
    private static final int MOST_CAUSES = 100;

    /** Runs once as the program ends. Whoever sets it holds this class's monitor, and only they pay for it. */
    public static Runnable atExit;

    private Launcher() {}

    static void run() {
        if (Generated.hasThreads()) {
            Threads.runMain();
            return;
        }
        int status = 0;
        try {
            Generated.main();
        } catch (Throwable thrown) {
            status = 1;
            report(thrown);
        }
        exit(status);
    }

    private static void report(Throwable thrown) {
        try {
            String heading = "Exception in thread \"main\" ";
            if (Generated.hasStackTraces()) {
                StandardStreams.print(2, heading);
                thrown.printStackTrace(System.err);
                return;
            }
            for (int shown = 0; thrown != null && shown < MOST_CAUSES; shown++) {
                StandardStreams.print(2, heading);
                StandardStreams.print(2, thrown.toString());
                StandardStreams.write(2, '\n');
                heading = "Caused by: ";
                thrown = thrown.getCause();
            }
        } catch (Throwable unprintable) {
            // The exit status still tells of the failure.
        }
    }

    /** Ends the program in good order. */
    public static void exit(int status) {
        if (Generated.hasThreads()) {
            Shutdown.runHooks();
        }
        Runnable action = atExit;
        if (action != null) {
            atExit = null;
            action.run();
        }
        halt(status);
    }

    /** Only flushes the standard streams, and ends the program. */
    public static void halt(int status) {
        StandardStreams.flush();
        if (Generated.isInstrumented()) {
            Profiler.write();
        }
        Os.exit(status);
    }

    /** For when the runtime cannot go on. With threads it may hold locks that an orderly exit would need. */
    static void abort() {
        if (Generated.hasThreads()) {
            halt(1);
        } else {
            exit(1);
        }
    }

    @EffectFree
    public static String[] arguments() {
        String[] arguments = new String[Os.argumentCount()];
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] = new String(Os.argument(index));
        }
        return arguments;
    }
}
