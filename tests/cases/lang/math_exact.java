import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        double[] values = {0, -0.0, 0.49999999999999994, 0.5, -0.5, 1.5, -2.5, 3, 1e300, -0x1p52 + 0.5,
            Double.MIN_VALUE,
            -Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN};
        for (double x : values) {
            show("" + x, () -> Math.floor(x), () -> Math.ceil(x), () -> Math.rint(x), () -> Math.round(x),
                    () -> Math.round((float) x), () -> Math.abs(x), () -> Math.signum(x), () -> Math.ulp(x),
                    () -> Math.ulp((float) x), () -> Math.nextUp(x), () -> Math.nextDown((float) x),
                    () -> Math.getExponent(x), () -> Math.scalb(x, -1074), () -> Math.toRadians(x),
                    () -> Math.toDegrees(x), () -> StrictMath.sqrt(x));
            for (double y : values) {
                double[] results = {Math.max(x, y), Math.min(x, y), Math.nextAfter(x, y), Math.IEEEremainder(x, y),
                    Math.fma(x, y, -x), Math.fma((float) x, (float) y, 1f), Math.max((float) x, (float) y)};
                for (double result : results) {
                    mix(Double.doubleToLongBits(result));
                }
            }
            report("pairs");
        }
        long[] wholes = {0, -1, 7, -3, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE};
        for (long a : wholes) {
            int x = (int) a;
            show("" + a, () -> Math.toIntExact(a), () -> Math.negateExact(a), () -> Math.absExact(x),
                    () -> Math.incrementExact(x), () -> Math.decrementExact(a), () -> Math.powExact(a, 3),
                    () -> Math.clamp(a, -2, 5));
            for (long b : wholes) {
                int y = (int) b;
                Supplier<?>[] operations = {
                    () -> Math.addExact(a, b), () -> Math.subtractExact(a, b), () -> Math.multiplyExact(a, b),
                    () -> Math.addExact(x, y), () -> Math.multiplyExact(x, y), () -> Math.divideExact(x, y),
                    () -> Math.floorDiv(a, b), () -> Math.floorMod(x, y), () -> Math.ceilDiv(x, y),
                    () -> Math.ceilMod(a, b), () -> Math.floorDivExact(a, b), () -> Math.multiplyHigh(a, b),
                };
                for (Supplier<?> operation : operations) {
                    try {
                        mix(operation.get().hashCode());
                    } catch (ArithmeticException e) {
                        mix(e.getMessage().hashCode());
                    }
                }
            }
            report("pairs");
        }
        show("clamp", () -> Math.clamp(1, 3, 2), () -> Math.clamp(-0.0, 0.0, 1.0), () -> Math.clamp(1f, Float.NaN, 2f),
                () -> Math.fma(0.1, 10, -1), () -> Math.random() < 1);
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

    static long digest;

    static void mix(long value) {
        digest = digest * 1000003 + value ^ digest >>> 40;
    }

    static void report(String label) {
        System.out.println(label + " " + digest);
        digest = 0;
    }
}
