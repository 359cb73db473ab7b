import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        BigDecimal three = BigDecimal.valueOf(3);
        for (String s : new String[] {"0.00", "0E+4", "-1.50", "12300", "1.23E+7", ".000000125", "2.25", "9.995e-30"}) {
            BigDecimal a = new BigDecimal(s);
            show(s, () -> a, () -> a.toPlainString(), () -> a.toEngineeringString(), () -> a.precision(),
                    () -> a.hashCode(), () -> a.stripTrailingZeros(), () -> a.movePointLeft(2),
                    () -> a.movePointRight(3), () -> a.ulp(), () -> a.pow(2), () -> a.doubleValue(),
                    () -> a.intValueExact(), () -> a.setScale(1), () -> a.divide(three),
                    () -> three.divide(a, 2, RoundingMode.HALF_UP), () -> three.remainder(a),
                    () -> a.sqrt(MathContext.DECIMAL32));
        }
        for (String s : new String[] {"", ".", "1.2.3", "12a", "1e", "1ex", "1e99999999999"}) {
            show("malformed", () -> new BigDecimal(s));
        }
        show("other", () -> new BigDecimal(0.1), () -> BigDecimal.valueOf(0.1), () -> BigDecimal.valueOf(1e10),
                () -> new BigDecimal(Double.NaN), () -> BigDecimal.valueOf(1234, 2),
                () -> new BigDecimal("2.0").equals(BigDecimal.TWO), () -> MathContext.DECIMAL64,
                () -> new MathContext("precision=3 roundingMode=UP").getPrecision(), () -> new MathContext(-1),
                () -> new BigDecimal("1e999999999").add(BigDecimal.ONE, new MathContext(5, RoundingMode.UP)));
        for (RoundingMode mode : RoundingMode.values()) {
            for (int i = 0; i < 150; i++) {
                BigDecimal a = number();
                BigDecimal b = number();
                int scale = i % 9 - 2;
                MathContext context = new MathContext(i % 12, mode);
                Supplier<?>[] operations = {
                    () -> a.add(b), () -> a.subtract(b, context), () -> a.multiply(b, context), () -> a.divide(b),
                    () -> a.divide(b, context), () -> a.divide(b, scale, mode), () -> a.divideToIntegralValue(b),
                    () -> a.remainder(b, context), () -> a.setScale(scale, mode), () -> a.sqrt(context),
                    () -> a.pow(scale, context), () -> a.compareTo(b), () -> a.floatValue(), () -> a.longValue(),
                };
                for (Supplier<?> operation : operations) {
                    try {
                        mix(operation.get().toString().hashCode());
                    } catch (ArithmeticException e) {
                        mix(1);
                    }
                }
            }
            report(mode.name());
        }
    }

    static BigDecimal number() {
        return BigDecimal.valueOf((next() >> next()) * 25, (int) (next() % 8));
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
