import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        // The specification leaves the last bit open, so the bulk is compared as floats.
        DoubleUnaryOperator[] functions = {Math::sin, Math::cos, Math::tan, Math::asin, Math::acos, Math::atan,
            Math::exp,
            Math::expm1, Math::log, Math::log10, Math::log1p, Math::cbrt, Math::sinh, Math::cosh, Math::tanh};
        double[] values = {0, -0.0, 1, -1, 0.5, -2, 3, 1e-20, 710, -745, 1e22, Double.MIN_VALUE, Double.MAX_VALUE,
            Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (DoubleUnaryOperator function : functions) {
            for (double x : values) {
                System.out.print((float) function.applyAsDouble(x) + " ");
            }
            for (int i = 0; i < 2000; i++) {
                mix(Float.floatToIntBits((float) function.applyAsDouble(Math.scalb((double) next(), i % 100 - 100))));
            }
            report("bulk");
        }
        for (double x : values) {
            for (double y : values) {
                mix(Float.floatToIntBits((float) Math.pow(x, y)));
                mix(Float.floatToIntBits((float) Math.atan2(x, y)));
                mix(Float.floatToIntBits((float) Math.hypot(x, y)));
            }
            report("pairs with " + x);
        }
        for (int n = -30; n <= 30; n++) {
            mix(Double.doubleToLongBits(Math.pow(10, n)));
            mix(Double.doubleToLongBits(Math.pow(-3, n)));
            mix(Double.doubleToLongBits(Math.log10(Math.pow(10, n))));
            mix(Double.doubleToLongBits(Math.cbrt(n * n * n)));
        }
        report("whole powers");
        show("all digits", () -> Math.sin(Math.PI), () -> Math.cos(Math.PI / 2), () -> Math.tan(Math.PI / 4),
                () -> Math.sin(Math.toRadians(30)), () -> Math.sin(1e22), () -> Math.exp(1), () -> Math.exp(-740),
                () -> Math.log(10), () -> Math.log(8) / Math.log(2), () -> Math.pow(2, 0.5), () -> Math.pow(1.05, 10),
                () -> Math.pow(2, -1074), () -> 4 * Math.atan(1), () -> Math.acos(-1), () -> Math.hypot(3, 4),
                () -> Math.atan2(1e300, Double.NEGATIVE_INFINITY));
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

    static long seed = 1;

    static long next() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return seed ^ seed >>> 29;
    }

    static long digest;

    static void mix(long value) {
        digest = digest * 1000003 + value ^ digest >>> 40;
    }

    static void report(String label) {
        System.out.println(label + " " + digest);
        digest = 0;
    }
}
