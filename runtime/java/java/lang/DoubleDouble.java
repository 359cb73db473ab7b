package java.lang;

import skipflow.support.FloatBits;

/**
 * Arithmetic on unevaluated sums of two doubles, good to about 100 bits. An operation returns the high part of its
 * result, which is also the rounded result, and leaves the low part in {@link #low}; so nothing is allocated.
 */
final class DoubleDouble {
    /** Adding this and taking it away again rounds a small number to a whole one. */
    static final double ROUNDER = 0x1.8p52;

    static double low;

    private DoubleDouble() {}

    /** The leading 26 bits, so that the product of two heads is exact. */
    static double head(double x) {
        double spread = x * (0x1p27 + 1);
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
        double aHead = head(a);
        double bHead = head(b);
        double aTail = a - aHead;
        double bTail = b - bHead;
        low = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
        return product;
    }

    static double add(double a, double aLow, double b, double bLow) {
        return sum(sum(a, b), low + (aLow + bLow));
    }

    static double multiply(double a, double aLow, double b, double bLow) {
        return sum(product(a, b), low + (a * bLow + aLow * b));
    }

    static double divide(double a, double aLow, double b, double bLow) {
        double quotient = a / b;
        double rest = a - product(quotient, b) - low + aLow - quotient * bLow;
        return sum(quotient, rest / b);
    }

    static double squareRoot(double a, double aLow) {
        double root = Math.sqrt(a);
        return sum(root, a == 0 ? 0 : (a - product(root, root) - low + aLow) / (2 * root));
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
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        int exponent = Math.max(Math.getExponent(x), Math.getExponent(y));
        double a = Math.scalb(x, -exponent);
        double b = Math.scalb(y, -exponent);
        double squares = add(product(a, a), low, product(b, b), low);
        return scale(squareRoot(squares, low), low, exponent);
    }
}
