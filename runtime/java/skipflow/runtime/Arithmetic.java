package skipflow.runtime;

/** Operators that the processors lack. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Java's {@code %}, by long division in base two, every step of which is exact. */
    public static double remainder(double dividend, double divisor) {
        double rest = dividend < 0 ? -dividend : dividend;
        double unit = divisor < 0 ? -divisor : divisor;
        if (!(unit > 0 && rest < 1.0 / 0.0)) {
            return 0.0 / 0.0;
        }
        if (rest < unit) {
            return dividend;
        }
        double multiple = unit;
        while (multiple * 2 <= rest) {
            multiple *= 2;
        }
        for (; rest >= unit; multiple *= 0.5) {
            if (rest >= multiple) {
                rest -= multiple;
            }
        }
        return dividend < 0 ? -rest : rest;
    }
}
