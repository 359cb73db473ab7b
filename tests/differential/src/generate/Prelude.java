class T {
    static int zero;
    static int lastInt;
    static Object last;
    static void at(int mark) { System.out.print("@" + mark + " "); }
    static void number(long value) { System.out.print(value + " "); }
    static void truth(boolean value) { System.out.print(value ? "t " : "f "); }
    static void real(double value) { number(Double.doubleToLongBits(value)); }
    static void object(Object value) { System.out.print(describe(value) + " "); }
    static String describe(Object it) { return it == null ? "null" : it instanceof Node n ? "#" + n.id() : it instanceof String s ? s : it instanceof Mode m ? m.name() : it instanceof Object[] a ? "[" + a.length : "?"; }
    static void caught(Throwable e) { System.out.print("!" + (e instanceof Fault f ? "F" + f.kind() : e.getClass().getSimpleName()) + " "); }
    static boolean identical(Object a, Object b) { return a == b && !(a instanceof Op); }
    static int hide(int value) { return value + zero; }
    static boolean not(boolean value) { return !value; }
    static int sameInt(int value) { return value; }
    static int next(int value) { return value + 1; }
    static int clamp(int value, int low, int high) { return value < low ? low : value > high ? high : value; }
    static int pickInt(boolean first, int a, int b) { return first ? a : b; }
    static int exchangeInt(int value) { int before = lastInt; lastInt = value; return before; }
    static Object exchange(Object value) { Object before = last; last = value; return before; }
    static <X> X same(X value) { return value; }
    static <X> X checked(X value) { if (value == null) throw new Fault(-1); return value; }
    static <X> X orElse(X value, X other) { return value != null ? value : other; }
    static <X> X pick(boolean first, X a, X b) { return first ? a : b; }
}

interface Op {
    int apply(int value);
}

enum Mode {
    A(1), B(5), C(5) { int weight() { return -1; } }, D(0);
    final int code;
    Mode(int code) { this.code = code; }
    int weight() { return code * 2; }
}

class Fault extends RuntimeException {
    final int code;
    Fault(int code) { this.code = code; }
    int kind() { return code; }
}

class Mishap extends Fault {
    Mishap(int code) { super(code); }
    int kind() { return ~code; }
}

class Crash extends Error {
}

class Resource implements AutoCloseable {
    final boolean fails;
    Resource(boolean fails) { this.fails = fails; }
    public void close() { System.out.print("closed "); if (fails) throw new Mishap(9); }
}
