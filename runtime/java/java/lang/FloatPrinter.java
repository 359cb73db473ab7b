package java.lang;

import skipflow.runtime.Intrinsics;
import skipflow.support.FloatBits;

/** Doubles and floats as text. A float arrives as the double of the same value, with its format's limits. */
final class FloatPrinter {
    /** 2^64 / 10, rounded up: the high half of a product with it is a tenth of any number below 2^62. */
    private static final long TENTH = 0x1999_9999_9999_999AL;

    private FloatPrinter() {}

    /** The shortest decimal, of two digits at least, that reads back as the value; of several, the nearest. */
    static String decimal(double value, int precision, int minExponent) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        boolean negative = Double.doubleToRawLongBits(value) < 0;
        if (Math.abs(value) < 1e7 && value == (int) value) {
            return layOut(negative, Math.abs((int) value), 0);
        }
        int top = Math.max(Math.getExponent(value), minExponent);
        int twos = top - precision + 1;
        long significand = FloatBits.significand(value) >> twos - FloatBits.exponent(value);
        boolean closerBelow = significand == 1L << precision - 1 && top > minExponent;
        boolean tiesReadBack = (significand & 1) == 0;

        // In units of this power of ten, neighbouring values lie between 10 and 100 apart. The factor is log10(2).
        int tens = (int) (twos * 1292913986L >> 32) - 1;
        long below = ExactScaler.scale(4 * significand - (closerBelow ? 1 : 2), twos - 2, -tens);
        long above = ExactScaler.scale(4 * significand + 2, twos - 2, -tens);
        long quarters = ExactScaler.scale(significand, twos + 1, -tens);
        long lowest = below + (tiesReadBack ? 1 : 2) >> 1;
        long highest = above - (tiesReadBack ? 0 : 1) >> 1;

        long unit = 4;
        while ((lowest + 9) / 10 <= highest / 10 && unit <= quarters / 100) {
            lowest = (lowest + 9) / 10;
            highest /= 10;
            unit *= 10;
            tens++;
        }
        long digits = quarters / unit;
        if (quarters % unit + (digits & 1) > unit / 2) {
            digits++;
        }
        digits = Math.max(lowest, Math.min(digits, highest));
        for (; digits % 10 == 0; digits /= 10) {
            tens++;
        }
        return layOut(negative, digits, tens);
    }

    static String hexadecimal(double value, int minExponent) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        int top = Math.max(Math.getExponent(value), minExponent);
        long significand = FloatBits.significand(value) >> top - 52 - FloatBits.exponent(value);
        // The extra first digit keeps the leading zeros.
        String digits = Long.toHexString(significand | 1L << 56);
        int end = digits.length() - Math.min(Long.numberOfTrailingZeros(significand) / 4, 12);
        return (Double.doubleToRawLongBits(value) < 0 ? "-0x" : "0x") + digits.charAt(1) + "."
                + digits.substring(2, end) + "p" + (value == 0 ? 0 : top);
    }

    private static String notFinite(double value) {
        return value > 0 ? "Infinity" : value < 0 ? "-Infinity" : "NaN";
    }

    /** Writes from the right. The digits are below 10^18. */
    private static String layOut(boolean negative, long digits, int tens) {
        int exponent = tens;
        for (long power = 10; power <= digits; power *= 10) {
            exponent++;
        }
        byte[] text = new byte[24];
        int at = text.length;
        if (exponent < -3 || exponent >= 7) {
            for (int rest = Math.abs(exponent); rest != 0; rest /= 10) {
                text[--at] = (byte) ('0' + rest % 10);
            }
            if (exponent < 0) {
                text[--at] = '-';
            }
            text[--at] = 'E';
            tens -= exponent;
        }
        for (; tens >= 0; tens--) {
            digits *= 10;
        }
        for (; digits != 0 || tens <= 0; tens++) {
            if (tens == 0) {
                text[--at] = '.';
            }
            long rest = Math.unsignedMultiplyHigh(digits, TENTH);
            text[--at] = (byte) ('0' + digits - 10 * rest);
            digits = rest;
        }
        if (negative) {
            text[--at] = '-';
        }
        return new String((byte[]) Intrinsics.copyOfRange(text, at, text.length - at), false);
    }
}
