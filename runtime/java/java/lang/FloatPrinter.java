package java.lang;

import skipflow.support.FloatBits;

/** Doubles and floats as text. A float arrives as the double of the same value, with its format's limits. */
final class FloatPrinter {
    private FloatPrinter() {}

    /** The shortest decimal, of two digits at least, that reads back as the value; of several, the nearest. */
    static String decimal(double value, int precision, int minExponent) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        if (Math.abs(value) < 1e7 && value == (int) value) {
            return sign + Math.abs((int) value) + ".0";
        }
        int top = Math.max(Math.getExponent(value), minExponent);
        int twos = top - precision + 1;
        long significand = FloatBits.significand(value) >> twos - FloatBits.exponent(value);
        boolean closerBelow = significand == 1L << precision - 1 && top > minExponent;
        boolean tiesReadBack = (significand & 1) == 0;

        // In units of this power of ten, neighbouring values lie between 10 and 100 apart. The factor is log10(2).
        int tens = (int) (twos * 1292913986L >> 32) - 1;
        long below = new ExactScaler(4 * significand - (closerBelow ? 1 : 2)).scale(twos - 2, -tens);
        long above = new ExactScaler(4 * significand + 2).scale(twos - 2, -tens);
        long quarters = new ExactScaler(significand).scale(twos + 1, -tens);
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
        return layOut(sign, Long.toString(digits), tens);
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

    private static String layOut(String sign, String digits, int tens) {
        int exponent = digits.length() - 1 + tens;
        boolean plain = exponent >= -3 && exponent < 7;
        int point = plain ? exponent + 1 : 1;
        StringBuilder text = new StringBuilder(26).append(sign);
        for (int i = Math.min(point - 1, 0); i < digits.length() || i <= point; i++) {
            if (i == point) {
                text.append('.');
            }
            text.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
        }
        return (plain ? text : text.append('E').append(exponent)).toString();
    }
}
