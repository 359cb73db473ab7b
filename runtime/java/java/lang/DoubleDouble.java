package java.lang;

import skipflow.support.FloatBits;

/**
 * Arithmetic on unevaluated sums of two doubles, good to about 100 bits. An operation returns the high part of its
 * result, which is also the rounded result, and leaves the low part in {@link #low}; so nothing is allocated.
 *
 * <p>A call costs more than a {@link #head} or a {@link #sum}, so the common functions spell them out. Where a is
 * zero or no smaller than b, what their sum s drops is just {@code a - s + b}.
 */
final class DoubleDouble {
    /** Adding this and taking it away again rounds a small number to a whole one. */
    static final double ROUNDER = 0x1.8p52;
    /** With s a number times this, {@code s - (s - number)} is its {@link #head}. */
    static final double SPLITTER = 0x1p27 + 1;

    static double low;

    private DoubleDouble() {}

    /** The leading 26 bits, so that the product of two heads is exact. */
    static double head(double x) {
        double spread = x * SPLITTER;
        return spread - (spread - x);
    }

    static double sum(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        low = (a - (sum - partOfB)) + (b - partOfB);
        return sum;
    }

    static double product(double a, double b) {
        double product = a * b;
        double aHead = a * SPLITTER - (a * SPLITTER - a);
        double bHead = b * SPLITTER - (b * SPLITTER - b);
        double aTail = a - aHead;
        double bTail = b - bHead;
        low = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
        return product;
    }

    static double add(double a, double aLow, double b, double bLow) {
        double rough = a + b;
        double partOfB = rough - a;
        double rest = (a - (rough - partOfB)) + (b - partOfB) + (aLow + bLow);
        double sum = rough + rest;
        low = rough - sum + rest;
        return sum;
    }

    static double multiply(double a, double aLow, double b, double bLow) {
        double cross = a * bLow + aLow * b;
        double rough = product(a, b);
        double rest = low + cross;
        double product = rough + rest;
        low = rough - product + rest;
        return product;
    }

    /** Good to about 78 bits. */
    static double divide(double a, double aLow, double b, double bLow) {
        double rough = a / b;
        double head = rough * SPLITTER - (rough * SPLITTER - rough);
        double bHead = b * SPLITTER - (b * SPLITTER - b);
        double rest = (a - head * bHead + aLow - head * (b - bHead + bLow)) / b;
        double quotient = head + rest;
        low = head - quotient + rest;
        return quotient;
    }

    /** Multiplies by a power of two, and rounds only once even if the result is subnormal. */
    static double scale(double a, double aLow, int exponent) {
        if (a == 0 || !Double.isFinite(a)) {
            return a;
        }
        long significand = 8 * FloatBits.significand(a) + (aLow == 0 ? 0 : aLow > 0 == a > 0 ? 1 : -1);
        return Math.copySign(FloatBits.toDouble(significand, FloatBits.exponent(a) - 3 + exponent), a);
    }

    /** A sum whose last bit is set if it is inexact. It can be rounded again, to fewer bits, without harm. */
    static double sumToOdd(double a, double b) {
        double sum = sum(a, b);
        boolean even = (Double.doubleToRawLongBits(sum) & 1) == 0;
        return even && low > 0 ? Math.nextUp(sum) : even && low < 0 ? Math.nextDown(sum) : sum;
    }

    static double fusedMultiplyAdd(double a, double b, double c) {
        if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
            return a * b + c;
        }
        if (c == 0) {
            return a * b;
        }
        // The product is brought near one, where nothing overflows or underflows.
        int aExponent = Math.getExponent(a);
        int bExponent = Math.getExponent(b);
        int exponent = aExponent + bExponent;
        int gap = Math.getExponent(c) - exponent;
        if (gap > 200 || !Double.isFinite(c)) {
            return c;
        }
        double addend = gap < -400 ? Math.copySign(0x1p-400, c) : Math.scalb(c, -exponent);
        double product = product(Math.scalb(a, -aExponent), Math.scalb(b, -bExponent));
        double productLow = low;
        double rough = sum(addend, product);
        return scale(sum(rough, sumToOdd(low, productLow)), low, exponent);
    }

    static double hypotenuse(double x, double y) {
        double a = x * x > y * y ? x : y;
        double b = x * x > y * y ? y : x;
        double squares = x * x + y * y;
        if (!(squares > 0x1p-800 && squares < 0x1p800)) {
            return scaledHypotenuse(x, y);
        }
        double root = Math.sqrt(squares);
        double aHead = a * SPLITTER - (a * SPLITTER - a);
        double bHead = b * SPLITTER - (b * SPLITTER - b);
        double head = root * SPLITTER - (root * SPLITTER - root);
        // What the root's square lacks. With the larger leg first, the squares of the heads cancel exactly.
        double lack = aHead * aHead - head * head + bHead * bHead
                + ((a - aHead) * (a + aHead) + (b - bHead) * (b + bHead) - (root - head) * (root + head));
        double rest = lack * (0.5 / root);
        double length = root + rest;
        low = root - length + rest;
        return length;
    }

    private static double scaledHypotenuse(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double squares = x * x + y * y;
        if (squares != squares || x == 0 && y == 0) {
            return squares;
        }
        double factor = squares > 1 ? 0x1p-700 : 0x1p700;
        return scale(hypotenuse(x * factor, y * factor), low, squares > 1 ? 700 : -700);
    }
}
