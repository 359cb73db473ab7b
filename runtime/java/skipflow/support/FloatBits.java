package skipflow.support;

import skipflow.runtime.Intrinsics;

/** Binary floating-point numbers as a whole significand times a power of two. */
public final class FloatBits {
    private static final long HIDDEN_BIT = 1L << 52;

    private FloatBits() {}

    /** The magnitude of a finite value is this times two to the {@link #exponent}. */
    public static long significand(double value) {
        long magnitude = Intrinsics.doubleToBits(value) & Long.MAX_VALUE;
        return magnitude < HIDDEN_BIT ? magnitude : magnitude & HIDDEN_BIT - 1 | HIDDEN_BIT;
    }

    public static int exponent(double value) {
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    }

    public static double toDouble(long significand, int exponent) {
        return Intrinsics.doubleFromBits(round(significand, exponent, Double.PRECISION, Double.MAX_EXPONENT));
    }

    public static float toFloat(long significand, int exponent) {
        return Intrinsics.floatFromBits((int) round(significand, exponent, Float.PRECISION, Float.MAX_EXPONENT));
    }

    /**
     * The bits, in an IEEE format, of the nearest value. The significand is not negative. If it was cut short, it has
     * at least two bits more than the format, and its last bit is set.
     */
    public static long round(long significand, int exponent, int precision, int maxExponent) {
        if (significand == 0) {
            return 0;
        }
        int top = Math.max(63 - Intrinsics.leadingZeros(significand) + exponent, 1 - maxExponent);
        if (top > maxExponent) {
            return 2L * maxExponent + 1 << precision - 1;
        }
        int dropped = top - precision + 1 - exponent;
        long kept = 0;
        if (dropped <= 0) {
            kept = significand << -dropped;
        } else if (dropped < 64) {
            kept = significand + (1L << dropped - 1) - 1 + (significand >> dropped & 1) >>> dropped;
        }
        // The hidden bit, and any carry out of the rounding, add to the exponent's field.
        return ((long) (top + maxExponent - 1) << precision - 1) + kept;
    }
}
