import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        class Local {}
        Object anonymous = new Object() {};
        Class<?>[] types = {Object.class, String.class, Runnable.class, int[].class, String[][].class, Point.class,
            Point[].class, Suit.class, Suit.SPADES.getClass(), Local.class, anonymous.getClass()};
        for (Class<?> type : types) {
            show(type.toString(), () -> type.getSimpleName(), () -> type.getTypeName(), () -> type.getCanonicalName(),
                    () -> type.getPackageName(), () -> type.getSuperclass(), () -> type.isInterface(),
                    () -> type.isArray(), () -> type.isEnum(), () -> type.isRecord(), () -> type.isPrimitive(),
                    () -> type.isMemberClass(), () -> type.isLocalClass(), () -> type.isInstance(""),
                    () -> type.isAssignableFrom(Suit.class), () -> type.cast(new int[0]) != null);
        }
        show("enum", () -> Arrays.toString(Suit.class.getEnumConstants()), () -> String.class.getEnumConstants(),
                () -> Enum.valueOf(Suit.class, "SPADES").getDeclaringClass(), () -> Enum.valueOf(Suit.class, "x"),
                () -> Enum.valueOf(Suit.class, null), () -> Suit.HEARTS.compareTo(Suit.SPADES));
        show("objects", () -> Objects.equals(null, null), () -> Objects.hash(1, "a", null),
                () -> Objects.toString(null, "none"), () -> Objects.deepEquals(new int[] {1}, new int[] {1}),
                () -> Objects.requireNonNull(null, "needed"), () -> Objects.requireNonNullElse(null, null),
                () -> Objects.requireNonNullElseGet(null, () -> 4), () -> Objects.checkIndex(3, 3),
                () -> Objects.checkFromToIndex(2, 1, 3), () -> Objects.checkFromIndexSize(2, Integer.MAX_VALUE, 3),
                () -> anonymous.toString().equals(Objects.toIdentityString(anonymous)));
        try {
            new Main().clone();
        } catch (CloneNotSupportedException e) {
            System.out.println(e);
        }
    }

    record Point(int x) {}

    enum Suit {
        HEARTS,
        SPADES {},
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
