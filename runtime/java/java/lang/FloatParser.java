package java.lang;

import skipflow.support.FloatBits;

/** Reads a decimal or hexadecimal number as the nearest double or float. */
final class FloatParser {
    /** No value halfway between two doubles has this many digits, so later ones matter only if one is not zero. */
    private static final int MAX_DECIMAL_DIGITS = 800;
    /** Enough for the precision, and few enough for a long. */
    private static final int MAX_HEX_DIGITS = 15;

    private final String untrimmed;
    private final String text;
    private final boolean single;
    private final ExactScaler digits = new ExactScaler(0);
    private int position;
    private int digitCount;
    /** The power of the radix by which the digits are multiplied. */
    private long shift;
    private boolean truncated;

    private FloatParser(String text, boolean single) {
        untrimmed = text;
        this.text = text.trim();
        this.single = single;
    }

    /** If {@code single} is set, a cast of the result to float is the float nearest to the text. */
    static double parse(String text, boolean single) {
        FloatParser parser = new FloatParser(text, single);
        if (parser.text.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        boolean negative = parser.readSign();
        double magnitude = parser.readMagnitude();
        return negative ? -magnitude : magnitude;
    }

    private double readMagnitude() {
        String rest = text.substring(position);
        if (rest.equals("NaN") || rest.equals("Infinity")) {
            return rest.equals("NaN") ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        boolean hex = rest.startsWith("0x") || rest.startsWith("0X");
        position += hex ? 2 : 0;
        readDigits(hex);
        boolean hasExponent = skipOneOf(hex ? "pP" : "eE");
        long exponent = hasExponent ? readExponent() : 0;
        skipOneOf("dDfF");
        require(position == text.length() && (hasExponent || !hex));
        if (digitCount == 0) {
            return 0;
        }
        return hex ? round(0, 0, limited(exponent + 4 * shift, 2000)) : fromDecimal(exponent + shift);
    }

    private void readDigits(boolean hex) {
        int radix = hex ? 16 : 10;
        boolean afterPoint = false;
        boolean any = false;
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == '.') {
                if (afterPoint) {
                    throw new NumberFormatException("multiple points");
                }
                afterPoint = true;
                continue;
            }
            int digit = digit(c);
            if (digit >= radix) {
                break;
            }
            any = true;
            shift -= afterPoint ? 1 : 0;
            if (digitCount == (hex ? MAX_HEX_DIGITS : MAX_DECIMAL_DIGITS)) {
                truncated |= digit != 0;
                shift++;
            } else if (digitCount > 0 || digit != 0) {
                digits.multiplyAdd(radix, digit);
                digitCount++;
            }
        }
        require(any);
    }

    private long readExponent() {
        boolean negative = readSign();
        int start = position;
        long exponent = 0;
        for (; position < text.length() && digit(text.charAt(position)) < 10; position++) {
            // The cap is more than any number of digits can make up for.
            exponent = Math.min(exponent * 10 + digit(text.charAt(position)), 1L << 40);
        }
        require(position > start);
        return negative ? -exponent : exponent;
    }

    private double fromDecimal(long exponent) {
        int tens = limited(exponent + digitCount, 400) - digitCount;
        if (!single && digitCount <= 15 && Math.abs(tens) <= 22) {
            // Both operands are exact, so the one rounding is the right one.
            double whole = digits.scale(0, 0) >> 1;
            double power = 1;
            for (int i = Math.abs(tens); i > 0; i--) {
                power *= 10;
            }
            return tens < 0 ? whole / power : whole * power;
        }
        // This brings the number to about 60 bits. The factor is log2(10).
        int twos = 60 - digits.bitLength() - (tens * 217706 >> 16);
        return round(twos, tens, -twos);
    }

    private double round(int twos, int tens, int exponent) {
        long significand = digits.scale(twos, tens) | (truncated ? 1 : 0);
        return single ? FloatBits.toFloat(significand, exponent - 1) : FloatBits.toDouble(significand, exponent - 1);
    }

    private boolean readSign() {
        return !skipOneOf("+") && skipOneOf("-");
    }

    private boolean skipOneOf(String chars) {
        boolean found = position < text.length() && chars.indexOf(text.charAt(position)) >= 0;
        position += found ? 1 : 0;
        return found;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw Digits.malformed(untrimmed, 10);
        }
    }

    private static int limited(long value, int limit) {
        return (int) Math.max(-limit, Math.min(value, limit));
    }

    /** Sixteen or more for what is no ASCII hexadecimal digit. */
    private static int digit(char c) {
        return c >= '0' && c <= '9' ? c - '0' : (c | 32) >= 'a' ? (c | 32) - 'a' + 10 : 16;
    }
}
