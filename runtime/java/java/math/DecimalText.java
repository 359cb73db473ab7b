package java.math;

/** Big decimals to and from text. */
final class DecimalText {
    /** So many digits always fit a long. */
    private static final int LONG_DIGITS = 18;

    private DecimalText() {}

    static BigDecimal parse(String text) {
        // Most numbers are a few plain digits and a point.
        int length = text.length();
        int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        int point = -1;
        long unscaled = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && i - start < LONG_DIGITS) {
                unscaled = 10 * unscaled + c - '0';
            } else if (c == '.' && point < 0 && i > start) {
                point = i;
            } else {
                return parseAnyForm(text);
            }
        }
        int scale = point < 0 ? 0 : length - 1 - point;
        return length == start
                ? parseAnyForm(text)
                : new BigDecimal(BigInteger.valueOf(start == 0 ? unscaled : -unscaled), scale);
    }

    private static BigDecimal parseAnyForm(String text) {
        StringBuilder digits = new StringBuilder(text.length());
        int point = -1;
        long exponent = 0;
        for (int i = hasSign(text) ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 'e' || c == 'E') {
                exponent = parseExponent(text.substring(i + 1));
                break;
            } else if (Character.isDigit(c)) {
                digits.append(c);
            } else if (c != '.') {
                String subject = text.length() - (hasSign(text) ? 1 : 0) > LONG_DIGITS
                        ? "array is missing"
                        : c + " is neither a decimal digit number, decimal point, nor";
                throw new NumberFormatException("Character " + subject + " \"e\" notation exponential mark.");
            } else if (point >= 0) {
                throw new NumberFormatException("Character array contains more than one decimal point.");
            } else {
                point = digits.length();
            }
        }
        if (digits.isEmpty()) {
            throw new NumberFormatException(text.isEmpty() ? null : "No digits found.");
        }
        long scale = (point < 0 ? 0 : digits.length() - point) - exponent;
        if (scale != (int) scale) {
            throw new NumberFormatException("Exponent overflow.");
        }
        BigInteger unscaled = digits.length() <= LONG_DIGITS
                ? BigInteger.valueOf(Long.parseLong(digits.toString()))
                : new BigInteger(digits.toString());
        return new BigDecimal(text.startsWith("-") ? unscaled.negate() : unscaled, (int) scale);
    }

    static String plain(BigDecimal number) {
        int scale = number.signum() == 0 ? Math.max(number.scale(), 0) : number.scale();
        String digits = number.unscaledValue().abs().toString();
        return withPoint(number, digits, Math.subtractExact(digits.length(), scale));
    }

    /** An exponent is shown only if it is needed. In engineering notation it is a multiple of three. */
    static String scientific(BigDecimal number, boolean engineering) {
        String digits = number.unscaledValue().abs().toString();
        long exponent = digits.length() - 1L - number.scale();
        if (number.scale() >= 0 && exponent >= -6) {
            return withPoint(number, digits, digits.length() - number.scale());
        }
        int moved = !engineering ? 0
                : number.signum() == 0 ? Math.ceilMod(exponent, 3) : Math.floorMod(exponent, 3);
        exponent -= moved;
        String text = withPoint(number, digits, 1 + moved);
        return exponent == 0 ? text : text + (exponent > 0 ? "E+" : "E") + exponent;
    }

    /** Puts the point after the given number of digits, adding zeros on either side to reach it. */
    private static String withPoint(BigDecimal number, String digits, int point) {
        String sign = number.signum() < 0 ? "-" : "";
        if (point >= digits.length()) {
            return sign + digits + "0".repeat(point - digits.length());
        }
        return point > 0
                ? sign + digits.substring(0, point) + "." + digits.substring(point)
                : sign + "0." + "0".repeat(-point) + digits;
    }

    private static long parseExponent(String text) {
        int start = hasSign(text) ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException();
        }
        long exponent = 0;
        for (int i = start; i < text.length(); i++) {
            int digit = Character.digit(text.charAt(i), 10);
            if (digit < 0) {
                throw new NumberFormatException("Not a digit.");
            }
            exponent = 10 * exponent + digit;
            if (exponent >= 10_000_000_000L) {
                throw new NumberFormatException("Too many nonzero exponent digits.");
            }
        }
        return text.startsWith("-") ? -exponent : exponent;
    }

    private static boolean hasSign(String text) {
        return text.startsWith("-") || text.startsWith("+");
    }
}
