package java.lang;

import static java.lang.DoubleDouble.ROUNDER;
import static java.lang.DoubleDouble.SPLITTER;
import static java.lang.DoubleDouble.divide;
import static java.lang.DoubleDouble.head;
import static java.lang.DoubleDouble.productError;
import static java.lang.DoubleDouble.sumError;

import skipflow.support.FloatBits;

/**
 * The circular functions, each worked out to about 66 bits before its one rounding. An angle is split into a number
 * of steps, whose sine is in a table, and a small rest for a short series.
 */
final class Trigonometry {
    private static final int TURN = 256;
    private static final int QUARTER = TURN / 4;
    private static final double STEP = 0x1.921fb54442d18p-6;
    private static final double STEP_LOW = 0x1.1a62633145c07p-60;
    /** The sine of i steps: a 26-bit head at 2i, and the rest at 2i + 1. */
    private static final double[] SINES = sines();

    private Trigonometry() {}

    static double sin(double x) {
        return x * x < 0x1p-54 ? x : sine(x, 0, false);
    }

    static double cos(double x) {
        return sine(x, QUARTER, false);
    }

    static double tan(double x) {
        return x * x < 0x1p-54 ? x : sine(x, 0, true);
    }

    /** The sine of an angle plus a number of steps, or its tangent. */
    private static double sine(double x, int count, boolean tangent) {
        if (!(x * x < 0x1p40)) {
            return Double.isFinite(x) ? sineOfHuge(x, count, tangent) : Double.NaN;
        }
        double shifted = x * (1 / STEP) + ROUNDER;
        double whole = shifted - ROUNDER;
        // The step in four parts, of which three are short enough for exact products.
        double exact = x - whole * 0x1.921fb58p-6 - whole * -0x1.dde974p-33;
        double third = whole * 0x1.1a6263p-60;
        double r = exact - third;
        return nearStep(count + (int) Double.doubleToRawLongBits(shifted), r,
                exact - r - third - whole * 0x1.8a2e03707344ap-87, tangent, 0, 0);
    }

    /**
     * The sine of a number of steps and a small rest. A tangent takes two calls: the first passes its sine on as
     * {@code above}, and the second divides that by the cosine.
     */
    private static double nearStep(int count, double r, double rLow, boolean tangent, double above, double aboveLow) {
        int sinAt = 2 * (count & TURN - 1);
        int cosAt = 2 * (count + QUARTER & TURN - 1);
        double sinHead = SINES[sinAt];
        double sinTail = SINES[sinAt + 1];
        double cosHead = SINES[cosAt];
        double cosTail = SINES[cosAt + 1];
        double square = r * r;
        double cosLessOne = square * (square * (square * (square * (1.0 / 40320) - 1.0 / 720) + 1.0 / 24) - 0.5);
        double sinLessR = r * square * (square * (square * (-1.0 / 5040) + 1.0 / 120) - 1.0 / 6);
        double rHead = r * SPLITTER - (r * SPLITTER - r);
        double small = (sinHead + sinTail) * (cosLessOne - r * rLow)
                + ((cosHead + cosTail) * sinLessR + (cosHead * (r - rHead + rLow) + cosTail * r + sinTail));
        double rough = sinHead + cosHead * rHead;
        double rest = sinHead - rough + cosHead * rHead + small;
        double sine = rough + rest;
        if (!tangent) {
            return sine;
        }
        double low = rough - sine + rest;
        return above == 0 ? nearStep(count + QUARTER, r, rLow, true, sine, low) : ratio(above, aboveLow, sine, low);
    }

    /**
     * The quotient. The doubles just below a power of two lie twice as close as those above it, and the JDK's tangent
     * does not resolve that. So a quotient that misses a power of two by at most 1 / 64 of the last place becomes it.
     */
    private static double ratio(double a, double aLow, double b, double bLow) {
        double quotient = divide(a, aLow, b, bLow);
        double shorter = head(quotient);
        boolean powerOfTwo = Double.doubleToRawLongBits(shorter) << 12 == 0;
        if (!powerOfTwo) {
            return quotient;
        }
        double gap = shorter - quotient;
        boolean near = gap * gap < quotient * quotient * 0x1p-103;
        return near && divide(a, aLow + gap * b / 64, b, bLow) == shorter ? shorter : quotient;
    }

    /** Multiplies by just those bits of 1 / (2 pi) that give the first 128 bits of the fraction of a turn. */
    private static double sineOfHuge(double x, int extraSteps, boolean tangent) {
        long significand = FloatBits.significand(x);
        int exponent = FloatBits.exponent(x);
        long middle = Turns.bits(exponent + 64);
        long carried = Math.unsignedMultiplyHigh(significand, Turns.bits(exponent + 128));
        long lower = significand * middle + carried;
        long upper = significand * Turns.bits(exponent) + Math.unsignedMultiplyHigh(significand, middle)
                + (Long.compareUnsigned(lower, carried) < 0 ? 1 : 0);
        long count = upper + (1L << 55) >> 56;
        long rest = upper - (count << 56);
        double large = rest;
        double small = (lower >>> 11) * 0x1p-53;
        double unit = Math.copySign(0x1p-56, x);
        double fraction = (large + small) * unit;
        double low = (sumError(large, small) + (rest - (long) large) + (lower & 2047) * 0x1p-64) * unit;
        return nearStep(extraSteps + (int) (x < 0 ? -count : count), fraction * STEP,
                productError(fraction, low, STEP, STEP_LOW), tangent, 0, 0);
    }

    private static double[] sines() {
        double[] table = new double[2 * TURN];
        double previous = 0;
        double previousLow = 0;
        double sine = 0x1.92155f7a3667ep-6;
        double sineLow = -0x1.b1d63091a013p-64;
        for (int i = 1; i <= QUARTER; i++) {
            double head = head(sine);
            double tail = i == QUARTER ? 0 : sine - head + sineLow;
            for (int part = 0; part < 2; part++) {
                double value = part == 0 ? head : tail;
                table[2 * i + part] = table[TURN - 2 * i + part] = value;
                table[TURN + 2 * i + part] = table[2 * TURN - 2 * i + part] = -value;
            }
            // sin(a + step) = 2 cos(step) sin(a) - sin(a - step)
            double scaled = sine * 0x1.ffd886084cd0dp0;
            double rough = scaled - previous;
            double rest = productError(sine, sineLow, 0x1.ffd886084cd0dp0, -0x1.1354d4556e4cbp-54) - previousLow
                    + sumError(scaled, -previous);
            previous = sine;
            previousLow = sineLow;
            sine = rough + rest;
            sineLow = rough - sine + rest;
        }
        return table;
    }
}
