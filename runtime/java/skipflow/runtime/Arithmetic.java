package skipflow.runtime;

/** Operators that the processors lack. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Java's {@code %}, by long division in base 2^26, every step of which is exact. */
    public static double remainder(double dividend, double divisor) {
        double rest = dividend < 0 ? -dividend : dividend;
        double unit = divisor < 0 ? -divisor : divisor;
        if (!(unit > 0 && rest < 1.0 / 0.0)) {
            return 0.0 / 0.0;
        }
        if (rest < unit) {
            return dividend;
        }
        do {
            double multiple = unit;
            while (multiple * 0x1p26 <= rest) {
                multiple *= 0x1p26;
            }
            // In two parts, the multiple has exact products with the digit, which rounding may make one too large.
            double head = Intrinsics.doubleFromBits(Intrinsics.doubleToBits(multiple) & -1L << 26);
            double digit = (int) (rest / multiple);
            rest = rest - digit * head - digit * (multiple - head);
            if (rest < 0) {
                rest += multiple;
            }
        } while (rest >= unit);
        return dividend < 0 ? -rest : rest;
    }
}
