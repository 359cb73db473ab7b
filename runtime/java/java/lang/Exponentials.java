package java.lang;

import static java.lang.DoubleDouble.ROUNDER;
import static java.lang.DoubleDouble.SPLITTER;
import static java.lang.DoubleDouble.add;
import static java.lang.DoubleDouble.divide;
import static java.lang.DoubleDouble.head;
import static java.lang.DoubleDouble.low;
import static java.lang.DoubleDouble.multiply;
import static java.lang.DoubleDouble.sum;

/**
 * Powers, logarithms and the hyperbolic functions. Each is worked out to about 66 bits before its one rounding, so
 * all but about one result in ten thousand are the nearest double.
 */
final class Exponentials {
    private static final int STEPS = 128;
    /** A step is ln(2) / STEPS. Its high part is short, so that its multiples are exact. */
    private static final double STEP_HIGH = 0x1.62e42ffp-8;
    private static final double STEP_LOW = -0x1.718432a1b0e26p-42;
    /** Two to the power i / STEPS, up to two itself: a 26-bit head at 2i, and the rest at 2i + 1. */
    private static final double[] POWERS = powers();

    private Exponentials() {}

    static double exp(double x) {
        return exp(x, 0, 0);
    }

    static double expm1(double x) {
        if (x == 0 || x < -40) {
            return x == 0 ? x : -1;
        }
        return x < 50 ? preciseExpm1(x) : exp(x);
    }

    static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int twos = -Double.MAX_EXPONENT;
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            if (!(x > 0 && x < 1)) {
                return x == 0 ? Double.NEGATIVE_INFINITY : Math.sqrt(x);
            }
            bits = Double.doubleToRawLongBits(x * 0x1p54);
            twos -= 54;
        }
        long halfBits = bits & (1L << 52) - 1 | (long) (Double.MAX_EXPONENT - 1) << 52;
        double half = Double.longBitsToDouble(halfBits);
        double halfHead = Double.longBitsToDouble(halfBits & -1L << 26);

        // A cubic in the first 15 bits of the fraction comes near enough to log2 to find the power in the table that
        // brings the significand close to one.
        long f = bits >> 37 & 0x7FFF;
        int index = (int) ((f << 43) + f * (0x8000 - f) * (112_984_000 - 1281 * f) + (1L << 50) >> 51);
        double inverse = POWERS[2 * (STEPS - index)];
        double exact = halfHead * inverse - 1;
        double inexact = (half - halfHead) * inverse + half * POWERS[2 * (STEPS - index) + 1];
        double r = exact + inexact;
        double rHead = r * SPLITTER - (r * SPLITTER - r);
        double rTail = exact - rHead + inexact;

        double square = r * r;
        double series = r * square * (r * (-1.0 / 4) + 1.0 / 3 + square * (r * (-1.0 / 6) + 1.0 / 5
                + square * (r * (-1.0 / 8) + 1.0 / 7 + square * (1.0 / 9))));
        double bend = rHead * rHead * -0.5;
        double near = rHead + bend;
        double steps = (twos + (int) (bits >> 52)) * STEPS + index;
        double rough = steps * STEP_HIGH + near;
        double small = rTail + rTail * -0.5 * (r + rHead) + (rHead - near + bend) + series;
        double rest = steps * STEP_HIGH - rough + near + steps * STEP_LOW + small;
        double log = rough + rest;
        low = rough - log + rest;
        return log;
    }

    static double log10(double x) {
        double natural = log(x);
        return Double.isFinite(natural) ? multiply(natural, low, 0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57) : natural;
    }

    static double log1p(double x) {
        if (x * x < 0x1p-72) {
            return x - 0.5 * x * x;
        }
        double whole = sum(1, x);
        double correction = low / whole;
        double log = log(whole);
        return Double.isFinite(log) ? log + (low + correction) : log;
    }

    static double pow(double x, double y) {
        if (y == 2 || y == 1 || y == 0) {
            return y == 2 ? x * x : y == 1 ? x : 1;
        }
        if (y == 0.5 && x > 0) {
            return Math.sqrt(x);
        }
        if (x <= 0 && Double.doubleToRawLongBits(x) < 0) {
            if (x != 0 && x >= -Double.MAX_VALUE && Math.floor(y) != y) {
                return Double.NaN;
            }
            boolean odd = Math.abs(y) < 0x1p53 && y == (long) y && ((long) y & 1) != 0;
            return odd ? -pow(-x, y) : pow(-x, y);
        }
        double log = log(x);
        double rough = log * y;
        // The special cases all follow from the rough exponent's being zero, infinite or NaN.
        if (!(rough * rough > 0 && rough * rough < 1e6)) {
            return exp(rough);
        }
        double logHead = log * SPLITTER - (log * SPLITTER - log);
        double yHead = y * SPLITTER - (y * SPLITTER - y);
        return exp(rough, logHead * yHead - rough + logHead * (y - yHead) + (log - logHead + low) * y, 0);
    }

    static double cbrt(double x) {
        if (!(x * x > 0x1p-900 && x * x < 0x1p900)) {
            if (x == 0 || !Double.isFinite(x)) {
                return x;
            }
            return x * x > 1 ? cbrt(x * 0x1p-600) * 0x1p200 : cbrt(x * 0x1p600) * 0x1p-200;
        }
        // The bits are nearly a logarithm, so a third of them is within 4%. Halley's method makes that 15 bits.
        long bits = Double.doubleToRawLongBits(x);
        long third = (bits >> 32 & Integer.MAX_VALUE) * 0x5555_5555L + (long) ((682 - 1.0 / 30) * 0x1p52);
        double guess = Double.longBitsToDouble(third | bits & Long.MIN_VALUE);
        double cube = guess * guess * guess;
        double nearer = guess * (cube + 2 * x) / (2 * cube + x);
        // Cut to 17 bits, the root has an exact cube, and the binomial series gives the rest.
        double root = Double.longBitsToDouble(Double.doubleToRawLongBits(nearer) + (1L << 35) & -1L << 36);
        cube = root * root * root;
        double e = (x - cube) / cube;
        return root + root * e * (e * (-1.0 / 9) + e * e * (e * (-10.0 / 243) + 5.0 / 81) + 1.0 / 3);
    }

    static double sinh(double x) {
        double size = Math.abs(x);
        if (size < 0x1p-28) {
            return x;
        }
        if (!(size < 30)) {
            return Math.copySign(exp(size, 0, -1), x);
        }
        // With m = e^x - 1, twice the result is m + m / (m + 1), in which nothing cancels.
        double m = preciseExpm1(size);
        double mLow = low;
        double ratio = divide(m, mLow, add(m, mLow, 1, 0), low);
        return Math.copySign(0.5 * add(ratio, low, m, mLow), x);
    }

    static double cosh(double x) {
        double size = Math.abs(x);
        if (!(size < 30)) {
            return exp(size, 0, -1);
        }
        double power = exp(size, 0, 0);
        double powerLow = low;
        return 0.5 * add(divide(1, 0, power, powerLow), low, power, powerLow);
    }

    static double tanh(double x) {
        double size = Math.abs(x);
        if (!(size >= 0x1p-28 && size < 20)) {
            return size >= 20 ? Math.signum(x) : x;
        }
        double m = preciseExpm1(2 * size);
        double mLow = low;
        return Math.copySign(divide(m, mLow, add(m, mLow, 2, 0), low), x);
    }

    /** e to the power x, times two to the power {@code twos}. The low part holds unless the result is extreme. */
    private static double exp(double x, double xLow, int twos) {
        if (!(x * x < 750 * 750)) {
            return x < 0 ? 0 : x + Double.POSITIVE_INFINITY;
        }
        double shifted = x * (1 / (STEP_HIGH + STEP_LOW)) + ROUNDER;
        double steps = shifted - ROUNDER;
        int count = (int) Double.doubleToRawLongBits(shifted);
        double exact = x - steps * STEP_HIGH;
        double small = xLow - steps * STEP_LOW;
        double r = exact + small;
        // A multiple of 2^-26, so that its product with a head, and the sum of that with the head, are exact.
        double coarse = r + 0x1.8p26 - 0x1.8p26;
        double square = r * r;
        double curve = square * (r * (1.0 / 6) + 0.5 + square * (r * (1.0 / 120) + 1.0 / 24 + square * (1.0 / 720)));
        int index = 2 * (count & STEPS - 1);
        double head = POWERS[index];
        double rough = head + head * coarse;
        double rest = head * (exact - coarse + small + curve) + POWERS[index + 1] * (r + 1 + curve);
        double fraction = rough + rest;
        // Stored before the branch, or each arm gets its own copy of the series.
        low = rough - fraction + rest;
        twos += count >> 7;
        if (twos <= Double.MIN_EXPONENT || twos > Double.MAX_EXPONENT) {
            return DoubleDouble.scale(fraction, low, twos);
        }
        double scale = Double.longBitsToDouble((long) (twos + Double.MAX_EXPONENT) << 52);
        // Subnormal products are slow, and nobody needs the low part of so small a result.
        low *= twos > -900 ? scale : 0;
        return fraction * scale;
    }

    private static double preciseExpm1(double x) {
        double square = x * x;
        if (square >= 0x1p-10) {
            return add(exp(x, 0, 0), low, -1, 0);
        }
        double series = 0;
        for (int term = 11; term >= 3; term--) {
            series = (series + 1) * (x / term);
        }
        double head = x * SPLITTER - (x * SPLITTER - x);
        return add(x, 0, 0.5 * head * head, 0.5 * ((x - head) * (x + head) + square * series));
    }

    private static double[] powers() {
        double[] table = new double[2 * STEPS + 2];
        double power = 1;
        low = 0;
        for (int i = 0; i < 2 * STEPS; i += 2) {
            table[i] = head(power);
            table[i + 1] = power - table[i] + low;
            power = multiply(power, low, 0x1.0163da9fb3335p0, 0x1.b61299ab8cdb7p-54);
        }
        table[2 * STEPS] = 2;
        return table;
    }
}
