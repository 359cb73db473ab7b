// What an initialiser made before it threw lives on. A subclass that it used stays usable, but its objects
// find their own class unusable.
class Main {
    static Base survivor;

    public static void main(String[] args) {
        attempt("first use", () -> new Base());
        attempt("used subclass", () -> new Used());
        attempt("unused subclass", () -> new Unused());
        attempt("instance method", () -> survivor.plain());
        attempt("own static field", () -> survivor.read());
        attempt("own static method", () -> survivor.call());
        attempt("inherited static field", () -> Used.inherited());
        attempt("inner class", () -> survivor.new Inner().read());
        attempt("constructor that reads a static field", () -> new Used(1));
        attempt("constructor that calls a static method", () -> new Used("call"));
    }

    static void attempt(String what, Runnable action) {
        try {
            action.run();
            System.out.println(what + ": fine");
        } catch (LinkageError e) {
            System.out.println(what + ": " + e.getClass().getSimpleName());
        }
    }
}

class Base {
    static int count = 1;

    static {
        Main.survivor = new Used();
        if (count == 1) {
            throw new IllegalStateException();
        }
    }

    int seen;

    Base() {}

    Base(int step) { seen = count + step; }

    Base(String text) { seen = helper(); }

    static int helper() { return 2; }

    int plain() { return 3; }

    int read() { return count; }

    int call() { return helper(); }

    class Inner {
        int read() { return count; }
    }
}

class Used extends Base {
    Used() {}

    Used(int step) { super(step); }

    Used(String text) { super(text); }

    static int inherited() { return count; }
}

class Unused extends Base {}
