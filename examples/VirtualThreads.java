// Figure 2 of the SkipFlow paper, in a small simulated scheduler.
//
// The container keeps a set of its virtual threads, and asks each thread whether it is one. This program makes none.
// To see that the set is never touched, an analysis must follow types into isVirtual(), follow its `false` back out,
// and let that decide a branch. SkipFlow does. To a points-to analysis, the set's Lifetime can reach line 47.
//
// live pta: ThreadSet.remove
// dead skipflow: ThreadSet.remove
// dead skipflow: Lifetime.toString
// live pta skipflow: Thread.isVirtual

import java.util.HashMap;
import java.util.Map;

public class VirtualThreads {
    public static void main(String[] args) {
        SharedThreadContainer container = new SharedThreadContainer();
        Thread[] threads = {new Thread("reader", 2), new Thread("parser", 3), new Thread("writer", 1)};
        for (Thread thread : threads) {
            container.onStart(thread);
        }
        for (int running = threads.length; running > 0; ) {
            for (Thread thread : threads) {
                if (thread.isAlive() && !thread.step()) {
                    container.onExit(thread);
                    running--;
                }
            }
        }
    }
}

class SharedThreadContainer {
    private final ThreadSet virtualThreads = new ThreadSet();

    void onStart(Thread thread) {
        if (thread.isVirtual()) {
            virtualThreads.add(thread);
        }
        System.out.println(thread.name + " starts");
    }

    void onExit(Thread thread) {
        if (thread.isVirtual()) {
            virtualThreads.remove(thread);
        }
        System.out.println(thread.name + " exits" + thread.remark);
    }
}

class Thread {
    final String name;
    Object remark = "";
    private int steps;

    Thread(String name, int steps) {
        this.name = name;
        this.steps = steps;
    }

    boolean isVirtual() {
        return this instanceof BaseVirtualThread;
    }

    boolean isAlive() {
        return steps > 0;
    }

    /** Whether there is more to do. */
    boolean step() {
        System.out.println(name + " runs, with " + --steps + " to go");
        return isAlive();
    }
}

class BaseVirtualThread extends Thread {
    BaseVirtualThread(String name, int steps) {
        super(name, steps);
    }
}

/** Knows since when it has held each thread. */
class ThreadSet {
    private final Map<Thread, Long> addedAt = new HashMap<>();

    void add(Thread thread) {
        if (addedAt.putIfAbsent(thread, System.nanoTime()) != null) {
            throw new IllegalStateException(thread.name + " has already started");
        }
    }

    void remove(Thread thread) {
        thread.remark = new Lifetime((System.nanoTime() - addedAt.remove(thread)) / 1e6, addedAt.size());
    }
}

record Lifetime(double millis, int survivors) {
    @Override
    public String toString() {
        return " after " + millis + " ms, leaving " + survivors + " virtual threads";
    }
}
