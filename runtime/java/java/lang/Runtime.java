package java.lang;

import skipflow.runtime.Os;

/** The process and its heap. */
public class Runtime {
    private static final Runtime CURRENT = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return CURRENT;
    }

    /** A program has one thread, so one processor is available to it. */
    public int availableProcessors() {
        return 1;
    }

    public long freeMemory() {
        return Os.heapSize() - Os.heapUsed();
    }

    public long totalMemory() {
        return Os.heapSize();
    }

    public long maxMemory() {
        return Os.heapLimit();
    }

    public void gc() {
        System.gc();
    }

    public void exit(int status) {
        System.exit(status);
    }

    public void halt(int status) {
        System.exit(status);
    }
}
