package java.lang;

import static java.lang.DoubleDouble.ROUNDER;
import static java.lang.DoubleDouble.SPLITTER;
import static java.lang.DoubleDouble.add;
import static java.lang.DoubleDouble.divide;
import static java.lang.DoubleDouble.head;
import static java.lang.DoubleDouble.low;
import static java.lang.DoubleDouble.multiply;
import static java.lang.DoubleDouble.sum;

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
    /** The binary fraction of 1 / (2 pi), sixteen bits to a char. */
    private static final String TURNS_PER_RADIAN =
            "\u28BE\u60DB\u9391\u054A\u7F09\uD5F4\u7D4D\u3770\u36D8\uA566\u4F10\uE410\u7F94\u58EA\uF7AE\uF158"
            + "\u6DC9\u1B8E\u9093\u74B8\u0192\u4BBA\u8274\u6487\u3F87\u7AC7\u2C4A\u69CF\uBA20\u8D7D\u4BAE\uD121"
            + "\u3A67\u1C09\uAD17\uDF90\u4E64\u758E\u60D4\uCE7D\u2721\u17E2\uEF7E\u4A0E\uC7FE\u25FF\uF781\u6603"
            + "\uFBCB\uC462\uD682\u9B47\uDB4D\u9FB3\uC9F2\uC26D\uD3D1\u8FD9\uA797\uFA8B\u5D49\uEEB1\uFAF9\u7C5E"
            + "\uCF41\uCE7D\uE294\uA4BA\u9AFE\uD7EC\u47E3\u5742\u1580\uCC11\uBF1E\uDAEA";
    /** The sine of i steps: a 26-bit head at 2i, and the rest at 2i + 1. */
    private static final double[] SINES = sines();

    /** The steps that {@link #reduceLarge} took off its argument. */
    private static int steps;

    private Trigonometry() {}

    static double sin(double x) {
        return x * x < 0x1p-54 ? x : sine(x, 0);
    }

    static double cos(double x) {
        return sine(x, QUARTER);
    }

    static double tan(double x) {
        return x * x < 0x1p-54 ? x : divide(sine(x, 0), low, sine(x, QUARTER), low);
    }

    /** The sine of an angle plus a number of steps. */
    private static double sine(double x, int count) {
        double r;
        double rLow;
        if (x * x < 0x1p40) {
            double shifted = x * (1 / STEP) + ROUNDER;
            double whole = shifted - ROUNDER;
            count += (int) Double.doubleToRawLongBits(shifted);
            // The step in four parts, of which three are short enough for exact products.
            double exact = x - whole * 0x1.921fb58p-6 - whole * -0x1.dde974p-33;
            double third = whole * 0x1.1a6263p-60;
            r = exact - third;
            rLow = exact - r - third - whole * 0x1.8a2e03707344ap-87;
        } else if (Double.isFinite(x)) {
            r = reduceLarge(x);
            rLow = low;
            count += steps;
        } else {
            return Double.NaN;
        }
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
        low = rough - sine + rest;
        return sine;
    }

    /**
     * What is left of an angle after the nearest number of {@link #steps}. Multiplies by just those bits of 1 / (2 pi)
     * that give the first 128 bits of the fraction of a turn.
     */
    private static double reduceLarge(double x) {
        long significand = FloatBits.significand(x);
        int exponent = FloatBits.exponent(x);
        long middle = turnBits(exponent + 64);
        long carried = Math.unsignedMultiplyHigh(significand, turnBits(exponent + 128));
        long lower = significand * middle + carried;
        long upper = significand * turnBits(exponent) + Math.unsignedMultiplyHigh(significand, middle)
                + (Long.compareUnsigned(lower, carried) < 0 ? 1 : 0);
        long count = upper + (1L << 55) >> 56;
        long rest = upper - (count << 56);
        double fraction = add(sum(rest & -256, rest & 255), low, (lower >>> 11) * 0x1p-53, (lower & 2047) * 0x1p-64);
        double unit = Math.copySign(0x1p-56, x);
        steps = (int) (x < 0 ? -count : count);
        return multiply(fraction * unit, low * unit, STEP, STEP_LOW);
    }

    /** The 64 bits that follow the first {@code skipped} bits after the point. */
    private static long turnBits(int skipped) {
        long bits = 0;
        for (int i = skipped >> 4, shift = 48 + (skipped & 15); shift > -16; i++, shift -= 16) {
            long group = i < 0 ? 0 : TURNS_PER_RADIAN.charAt(i);
            bits |= shift < 0 ? group >> -shift : group << shift;
        }
        return bits;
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
            double scaled = multiply(2 * sine, 2 * sineLow, 0x1.ffd886084cd0dp-1, -0x1.1354d4556e4cbp-55);
            double next = add(scaled, low, -previous, -previousLow);
            previous = sine;
            previousLow = sineLow;
            sine = next;
            sineLow = low;
        }
        return table;
    }
}
