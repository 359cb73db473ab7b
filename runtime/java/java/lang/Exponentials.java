package java.lang;

import static java.lang.DoubleDouble.ROUNDER;
import static java.lang.DoubleDouble.add;
import static java.lang.DoubleDouble.divide;
import static java.lang.DoubleDouble.head;
import static java.lang.DoubleDouble.low;
import static java.lang.DoubleDouble.multiply;
import static java.lang.DoubleDouble.product;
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
        return x > 0 && x <= Double.MAX_VALUE ? preciseLog(x) : x == 0 ? Double.NEGATIVE_INFINITY : Math.sqrt(x);
    }

    static double log10(double x) {
        double natural = log(x);
        return Double.isFinite(natural) ? multiply(natural, low, 0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57) : natural;
    }

    static double log1p(double x) {
        if (Math.abs(x) < 0x1p-36) {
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
        if (x < 0 || x == 0 && 1 / x < 0) {
            if (x != 0 && x >= -Double.MAX_VALUE && Math.floor(y) != y) {
                return Double.NaN;
            }
            boolean odd = Math.abs(y) < 0x1p53 && y == (long) y && ((long) y & 1) != 0;
            return odd ? -pow(-x, y) : pow(-x, y);
        }
        double log = log(x);
        double rough = log * y;
        // The special cases all follow from the rough exponent's being zero, infinite or NaN.
        return rough != 0 && Math.abs(rough) < 1000 ? exp(multiply(log, low, y, 0), low, 0) : exp(rough);
    }

    static double cbrt(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return x;
        }
        return Math.copySign(exp(divide(preciseLog(Math.abs(x)), low, 3, 0), low, 0), x);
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
        double power = add(preciseExpm1(size), low, 1, 0);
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

    /** e to the power x, times two to the power {@code twos}. */
    private static double exp(double x, double xLow, int twos) {
        if (!(Math.abs(x) < 750)) {
            return x < 0 ? 0 : x + Double.POSITIVE_INFINITY;
        }
        double steps = nearestSteps(x);
        double fraction = reducedExp(x, xLow, steps);
        twos += (int) steps >> 7;
        return twos > Double.MIN_EXPONENT ? Math.scalb(fraction, twos) : DoubleDouble.scale(fraction, low, twos);
    }

    private static double nearestSteps(double x) {
        return x * (1 / (STEP_HIGH + STEP_LOW)) + ROUNDER - ROUNDER;
    }

    /** e to the power x, without the whole powers of two among the steps. */
    private static double reducedExp(double x, double xLow, double steps) {
        double exact = x - steps * STEP_HIGH;
        double small = xLow - steps * STEP_LOW;
        double r = exact + small;
        // A multiple of 2^-26, so that its product with a head, and the sum of that with the head, are exact.
        double coarse = r + 0x1.8p26 - 0x1.8p26;
        double square = r * r;
        double curve = square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120) + square * (1.0 / 720)));
        int index = 2 * ((int) steps & STEPS - 1);
        double head = POWERS[index];
        double rest = head * (exact - coarse + small + curve) + POWERS[index + 1] * (1 + r + curve);
        return sum(head + head * coarse, rest);
    }

    private static double preciseExpm1(double x) {
        if (Math.abs(x) < 0x1p-5) {
            double series = 0;
            for (int term = 11; term >= 3; term--) {
                series = (series + 1) * x / term;
            }
            double halfSquare = product(x, 0.5 * x);
            return add(halfSquare, low + halfSquare * series, x, 0);
        }
        double steps = nearestSteps(x);
        double scale = Math.scalb(1.0, (int) steps >> 7);
        return add(reducedExp(x, 0, steps) * scale, low * scale, -1, 0);
    }

    /** The argument is positive and finite. */
    private static double preciseLog(double x) {
        boolean subnormal = x < Double.MIN_NORMAL;
        long bits = Double.doubleToRawLongBits(subnormal ? x * 0x1p54 : x);
        int twos = (int) (bits >> 52) - Double.MAX_EXPONENT - (subnormal ? 54 : 0);
        double half = Double.longBitsToDouble(bits & (1L << 52) - 1 | (long) (Double.MAX_EXPONENT - 1) << 52);

        // A cubic comes near enough to log2 to find the power in the table that brings the significand close to one.
        double f = 2 * half - 1;
        int index = (int) (STEPS * (f + f * (1 - f) * (0.4209 - 0.1564 * f)) + 0.5);
        double inverse = POWERS[2 * (STEPS - index)];
        double halfHead = head(half);
        double r = sum(halfHead * inverse - 1, (half - halfHead) * inverse + half * POWERS[2 * (STEPS - index) + 1]);
        double rLow = low;

        double rHead = head(r);
        double square = r * r;
        double series = r * square * (1.0 / 3 - r * (1.0 / 4) + square * (1.0 / 5 - r * (1.0 / 6)
                + square * (1.0 / 7 - r * (1.0 / 8) + square * (1.0 / 9))));
        double small = series + (rLow - r * rLow - 0.5 * (r - rHead) * (r + rHead));
        int steps = twos * STEPS + index;
        return add(sum(r, -0.5 * rHead * rHead), low + small, steps * STEP_HIGH, steps * STEP_LOW);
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
