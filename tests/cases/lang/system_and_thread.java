import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        int[] numbers = {1, 2, 3, 4, 5};
        Object[] mixed = {"a", 1, "c"};
        String[] strings = new String[3];
        show("copy", () -> copy(numbers, 0, numbers, 1, 4), () -> copy(numbers, 2, numbers, 0, 3),
                () -> copy(numbers, 5, numbers, 5, 0), () -> copy(new String[] {"s"}, 0, new Object[2], 1, 1));
        show("bounds", () -> copy(numbers, -1, numbers, 0, 1), () -> copy(numbers, 0, numbers, -1, 1),
                () -> copy(numbers, 0, numbers, 0, -1), () -> copy(mixed, 1, mixed, 0, Integer.MAX_VALUE),
                () -> copy(numbers, 0, numbers, 3, 3));
        show("types", () -> copy("text", 0, numbers, 0, 0), () -> copy(numbers, 0, "text", 0, 0),
                () -> copy(numbers, 0, new long[1], 0, 0), () -> copy(numbers, 0, mixed, 0, 0),
                () -> copy(mixed, 0, numbers, 0, 0), () -> copy(mixed, 0, strings, 0, 3),
                () -> Arrays.toString(strings), () -> copy(new Integer[] {1}, 0, strings, 0, 1));
        show("properties", () -> System.getProperty("line.separator"), () -> System.getProperty("no.such", "fallback"),
                () -> System.getProperty(""), () -> System.setProperty("my.key", "0x10"),
                () -> Integer.getInteger("my.key"), () -> System.clearProperty("my.key"),
                () -> System.getProperty("file.separator"), () -> System.getenv("NO_SUCH_VARIABLE"),
                () -> Objects.equals(System.getenv("PATH"), System.getenv().get("PATH")));
        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true));
        System.setIn(new ByteArrayInputStream("one\r\n\ntwo".getBytes()));
        IO.println(IO.readln("? ") + "|" + IO.readln() + "|" + IO.readln() + "|" + IO.readln());
        System.setOut(original);
        System.out.print("captured " + captured);
        long start = System.nanoTime();
        Thread.sleep(2);
        System.out.println(System.nanoTime() - start >= 2_000_000);
        Thread.currentThread().interrupt();
        try {
            Thread.sleep(1000);
        } catch (InterruptedException e) {
            System.out.println(e + " " + Thread.currentThread().getName() + " " + Thread.interrupted());
        }
        ThreadLocal<Integer> counter = ThreadLocal.withInitial(() -> 5);
        counter.set(counter.get() + 1);
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.println(counter.get() + " " + (runtime.freeMemory() <= runtime.totalMemory()));
    }

    static String copy(Object source, int from, Object target, int to, int count) {
        System.arraycopy(source, from, target, to, count);
        return Arrays.deepToString(new Object[] {target});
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
