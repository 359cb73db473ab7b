import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        Throwable root = new IllegalStateException("root");
        show("made", () -> new Exception(), () -> new RuntimeException(root), () -> new Error(null, root).getCause(),
                () -> new AssertionError(1.5), () -> new AssertionError(root).getCause(),
                () -> new IndexOutOfBoundsException(3L), () -> new ArrayIndexOutOfBoundsException(3),
                () -> new StringIndexOutOfBoundsException(3), () -> new ExceptionInInitializerError(root),
                () -> new MatchException("m", root));
        show("cause", () -> new Exception("x").initCause(root).getCause(),
                () -> new Exception("x", null).initCause(root), () -> new Exception(root).initCause(null),
                () -> root.initCause(root));
        show("suppress", () -> suppressing(root, root), () -> suppressing(root, null),
                () -> suppressing(new Exception(), root), () -> suppressing(new Quiet("q", false), root));
        Quiet outer = new Quiet("outer", true);
        Quiet inner = new Quiet("inner", true);
        Quiet aside = new Quiet("aside", true);
        outer.next = inner;
        inner.next = outer;
        aside.next = new Quiet("deep", true);
        outer.addSuppressed(aside);
        aside.addSuppressed(new Quiet(null, true));
        outer.printStackTrace(System.out);
        Exception placed = new Exception("placed");
        placed.setStackTrace(new StackTraceElement[] {new StackTraceElement("A", "m", "A.java", 3)});
        placed.printStackTrace(System.out);
    }

    /** Has no stack trace on any runtime. */
    static class Quiet extends Exception {
        Throwable next;

        Quiet(String message, boolean suppression) {
            super(message, null, suppression, false);
        }

        @Override
        public Throwable getCause() {
            return next;
        }
    }

    static int suppressing(Throwable first, Throwable second) {
        first.addSuppressed(second);
        return first.getSuppressed().length;
    }

    /** Prints each value, or what was thrown in its place, on one line. */
    static void show(String label, Supplier<?>... cases) {
        StringBuilder line = new StringBuilder(label);
        for (Supplier<?> each : cases) {
            try {
                line.append(" [").append(each.get());
            } catch (RuntimeException e) {
                line.append(e);
            }
            line.append(']');
        }
        System.out.println(ascii(line));
    }

    static String ascii(CharSequence text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toString().toCharArray()) {
            escaped.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        return escaped.toString();
    }
}
