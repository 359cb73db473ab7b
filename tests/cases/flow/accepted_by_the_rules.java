// Code that looks doubtful, but that every flow rule allows.
import java.io.IOException;
import java.util.function.IntSupplier;

class Main {
    static final int FROM_BLOCK;
    final int fromInitializer;
    final int fromPrologue;
    final int copy;

    static {
        if (Integer.parseInt("1") > 0) FROM_BLOCK = 1; else FROM_BLOCK = 2;
    }

    { fromInitializer = 3; }

    Main() { this(4); }

    Main(int value) {
        fromPrologue = value;
        super();
        System.out.println(Main.this.copy);
        copy = fromInitializer + this.fromPrologue;
    }

    sealed interface Shape<T> permits Round, Sharp, Named {}
    enum Round implements Shape<Integer> { CIRCLE, OVAL }
    record Sharp(Round corner, int sides) implements Shape<Integer> {}
    record Named(String name) implements Shape<String> {}

    record Never(int value) {
        Never { throw new IllegalStateException("never"); }
    }

    static <S extends Shape<Integer>> int sides(S shape) {
        return switch (shape) {
            case Round round -> 0;
            case Sharp(Round corner, int sides) -> sides;
        };
    }

    static int endless(int limit) {
        while (true) {
            if (limit-- < 0) return limit;
        }
    }

    static void rethrow(boolean fails) throws IOException {
        try {
            if (fails) throw new IOException("precise");
        } catch (Exception e) {
            throw e;
        }
    }

    @SuppressWarnings("finally")
    static int swallowed() {
        try {
            throw new Exception();
        } finally {
            return 6;
        }
    }

    public static void main(String[] args) {
        final int once;
        for (;;) {
            if (args.length == 0) {
                once = 1;
                break;
            }
        }
        int branch;
        if (once > 0 && (branch = once) > 0) System.out.println(branch);
        int effectivelyFinal;
        if (once == 1) effectivelyFinal = 7; else effectivelyFinal = 8;
        IntSupplier captured = () -> effectivelyFinal;
        int never;
        if (false) System.out.println(never);
        int inFinally;
        leave: try {
            break leave;
        } finally {
            inFinally = 9;
        }
        for (int round = 0; round < 2; round++) {
            final int fresh;
            fresh = round;
            System.out.println(((IntSupplier) () -> fresh).getAsInt());
        }
        try {
            new Object() {
                { rethrow(true); }
            };
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(FROM_BLOCK + " " + new Main().copy + " " + captured.getAsInt() + " " + inFinally);
        System.out.println(sides(new Sharp(null, 5)) + " " + endless(2) + " " + swallowed());
    }
}
