import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        double[] values = {0, -0.0, 1, 100, 0.1, 0.1 + 0.2, 1e-3, 9.99e-4, 2e-3, 1e7, 9999999.5, 1e23, 2e23, 1.0 / 3,
            Double.MIN_VALUE, 2 * Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, Float.MIN_VALUE,
            Float.MAX_VALUE,
            Double.NaN, Double.NEGATIVE_INFINITY};
        for (double d : values) {
            show("print", () -> d, () -> (float) d, () -> Double.toHexString(d), () -> Float.toHexString((float) d),
                    () -> Double.hashCode(d), () -> Double.compare(d, 0.0), () -> Float.floatToFloat16((float) d));
        }
        String[] texts = {"", " 1.5f\n", "+.5", "5.", ".", "1e", "1e+2D", "1.2.3", "abc", " x ", "-NaN", "-Infinity",
            "1,5",
            "0x1.8p1", "0x1.8", "0x.1p-1070", "1e400", "-1e-400", "1e99999999999999", "2.4703282292062327e-324",
            "2.4703282292062328e-324", "1.7976931348623158e308", "1.7976931348623159e308", "9007199254740993",
            "9007199254740993." + "0".repeat(900) + "1", "1.00000017881393421514957253748434595763683319091796875001"};
        for (String s : texts) {
            show("parse", () -> Double.parseDouble(s), () -> Float.parseFloat(s));
        }
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            double power = Math.scalb(1.0, exponent);
            mix((power + " " + (float) power).hashCode());
        }
        report("powers of two");
        for (int i = 0; i < 1500; i++) {
            double d = i % 3 == 0 ? Double.longBitsToDouble(next()) : (next() >> next()) / 1000.0;
            float f = Float.intBitsToFloat((int) next());
            String text = (next() >> next()) + "e" + next() % (i % 2 == 0 ? 25 : 330);
            mix((d + " " + f).hashCode());
            mix(Double.compare(Double.parseDouble("" + d), d) + Float.compare(Float.parseFloat("" + f), f));
            mix(Double.doubleToLongBits(Double.parseDouble(text)) + Float.floatToIntBits(Float.parseFloat(text)));
        }
        report("random");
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
