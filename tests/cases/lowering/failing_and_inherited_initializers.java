// What initialises a class, in which order, and what its later uses do if that fails.
class Main {
    static int note(String text) {
        System.out.println(text);
        return text.length();
    }

    interface Plain { int VALUE = note("Plain"); }

    interface Top { int VALUE = note("Top"); default void top() {} }

    interface Middle extends Top, Plain { int VALUE = note("Middle"); default void middle() {} }

    interface Task { int VALUE = note("Task"); void run(); default void twice() { run(); run(); } }

    static class Parent { static int inherited = note("Parent"); }

    static class Quiet extends Parent { static final String CONSTANT = "constant"; }

    static class Child extends Quiet implements Middle { static { note("Child"); } }

    static class Broken {
        static int value = 1 / zero();

        static int zero() { return 0; }
    }

    static class OnBroken extends Broken { static int own = note("never"); }

    static class Fatal {
        static {
            if (note("Fatal") > 0) throw new AssertionError("fatal");
        }

        static void touch() {}
    }

    static class Ping { static int value = Pong.value + 1; }

    static class Pong { static int value = Ping.value + 10; }

    static class Host {
        static { note("Host"); }

        static int value = 3;

        static class Guest { static int read() { return note("Guest") + value; } }

        class Inner { static int read() { return note("Inner") + value; } }
    }

    static class Store { static int value = note("Store"); }

    public static void main(String[] args) {
        note(Quiet.CONSTANT);
        note("inherited " + Child.inherited);
        new Child();
        Task task = () -> note("run");
        task.twice();
        for (int round = 0; round < 2; round++) {
            try {
                note("value " + OnBroken.own);
            } catch (ExceptionInInitializerError e) {
                note("first: " + e.getCause());
            } catch (NoClassDefFoundError e) {
                note(e.getMessage());
            }
            try {
                Fatal.touch();
            } catch (Error e) {
                note(e.toString());
            }
        }
        note(Ping.value + " " + Pong.value);
        note("read " + Host.Inner.read() + " " + Host.Guest.read());
        Store.value = note("stored value first");
    }
}
