import java.util.ArrayList;
import java.util.List;

class Hard {
    static final boolean DEBUG = false;
    static final int LIMIT = 10;
    static boolean armed;
    static Task next = new First();

    public static void main(String[] args) {
        next.run();
        if (armed) arm();
        prepare();
        List<Task> tasks = new ArrayList<>();
        tasks.add(new Queued());
        tasks.forEach(task -> task.run());
        for (Task task : tasks) {
            System.out.println(task);
        }
        if (DEBUG) {
            trace();
        }
        choose(2, 'x');
        try {
            choose(2, 'x');
        } catch (Unthrown unthrown) {
            handle();
        }
        if (args.length > 1) {
            leave();
            afterLeaving();
        }
        if (args.length > 2) {
            Task absent = nothing();
            absent.run();
            afterNull();
        }
        throw new Loud();
    }

    static void choose(int option, char key) {
        switch (option) {
            case 1 -> one();
            default -> System.out.println("other");
        }
        if (LIMIT <= option || key != 'x') either();
        if (!(option >= 2)) {
            Runnable later = () -> System.out.println("later");
            later.run();
        }
    }

    static void prepare() { reallyPrepare(); }
    static void reallyPrepare() { arm(); }
    static void arm() { armed = true; }
    static void spawn() { next = new Second(); }
    static void viaFirst() { spawn(); }
    static Task nothing() { return null; }
    static void leave() { System.exit(1); }
    static void ping() { pong(); }
    static void pong() { ping(); }
    static void trace() {}
    static void handle() {}
    static void afterLeaving() {}
    static void afterNull() {}
    static void one() {}
    static void one(int overload) {}
    static void either() {}
}

interface Task {
    void run();
}

class First implements Task {
    public void run() { Hard.viaFirst(); }

    public String toString() { return "first"; }
}

class Second implements Task {
    public void run() { Hard.spawn(); }
}

class Queued implements Task {
    public void run() {}

    public String toString() { return "queued"; }
}

class Unthrown extends RuntimeException {}

class Loud extends RuntimeException {
    public String getMessage() { return "loud"; }
}
