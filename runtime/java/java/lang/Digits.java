package java.lang;

/** Whole numbers as text in any radix, for all the integer types. A type is known by its largest value. */
final class Digits {
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    private Digits() {}

    static char symbol(int digit) {
        return (char) (digit < 10 ? '0' + digit : 'a' - 10 + digit);
    }

    /** The value of a digit or letter, or -1 unless it is below the radix. */
    static int value(int c, int radix) {
        int small = (c > FULL_WIDTH_OFFSET ? c - FULL_WIDTH_OFFSET : c) | 32;
        int value = c >= '0' && c <= '9' ? c - '0' : small >= 'a' && small <= 'z' ? small - 'a' + 10 : decimalValue(c);
        return value < radix ? value : -1;
    }

    /** The value of a decimal digit of any script, or -1. */
    static int decimalValue(int c) {
        String zeros = c >> 16 == 0 ? UnicodeData.ZEROS : c >> 16 == 1 ? UnicodeData.ZEROS_OF_PLANE_1 : "";
        for (int i = 0; i < zeros.length(); i++) {
            int value = (char) c - zeros.charAt(i);
            if (value < 10) {
                return value < 0 ? -1 : value;
            }
        }
        return -1;
    }

    static String bitGroups(long value, int bitsPerDigit) {
        byte[] digits = new byte[(63 - Long.numberOfLeadingZeros(value | 1)) / bitsPerDigit + 1];
        for (int i = digits.length - 1; i >= 0; i--, value >>>= bitsPerDigit) {
            digits[i] = (byte) symbol((int) value & (1 << bitsPerDigit) - 1);
        }
        return new String(digits, false);
    }

    static String upperHex(int value) {
        char[] digits = Integer.toHexString(value).toCharArray();
        for (int i = 0; i < digits.length; i++) {
            digits[i] -= digits[i] >= 'a' ? 32 : 0;
        }
        return new String(digits);
    }

    static String unsigned(long value, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            radix = 10;
        }
        byte[] digits = new byte[64];
        int start = digits.length;
        do {
            long rest = Long.divideUnsigned(value, radix);
            digits[--start] = (byte) symbol((int) (value - rest * radix));
            value = rest;
        } while (value != 0);
        return Chars.string(digits, false, start, digits.length - start);
    }

    static long parse(String text, int radix, long max) {
        check(text, radix);
        // Up to nine plain digits fit any type that comes here.
        int length = text.length();
        int value = 0;
        int at = 0;
        for (char c; radix == 10 && length <= 9 && at < length && (c = text.at(at)) >= '0' && c <= '9'; at++) {
            value = value * 10 + c - '0';
        }
        return at > 0 && at == length ? value : signed(text, radix, max, false);
    }

    static long parse(CharSequence text, int start, int end, int radix, long max) {
        String part = TextBuffer.slice(text.toString(), start, end);
        check(part, radix);
        return signed(part, radix, max, !part.isEmpty());
    }

    static int parseSmall(String text, int radix, int max) {
        int value = Integer.parseInt(text, radix);
        if (value > max || value < ~max) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    static long parseUnsigned(String text, int radix, long max) {
        check(text, radix);
        if (text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        int start = text.startsWith("+") ? 1 : 0;
        long value = 0;
        do {
            int digit = start < text.length() ? value(text.charAt(start), radix) : -1;
            if (digit < 0) {
                throw malformed(text, radix);
            }
            if (Long.compareUnsigned(value, Long.divideUnsigned(max - digit, radix)) > 0) {
                String type = max < 0 ? "long" : "int";
                throw new NumberFormatException("String value " + text + " exceeds range of unsigned " + type + ".");
            }
            value = value * radix + digit;
        } while (++start < text.length());
        return value;
    }

    static long decode(String text, long max) {
        if (text.isEmpty()) {
            throw new NumberFormatException("Zero length string");
        }
        int start = isSign(text, 0) ? 1 : 0;
        int radix = 10;
        if (text.startsWith("0x", start) || text.startsWith("0X", start) || text.startsWith("#", start)) {
            radix = 16;
            start += text.charAt(start) == '#' ? 1 : 2;
        } else if (text.startsWith("0", start) && start + 1 < text.length()) {
            radix = 8;
            start++;
        }
        if (isSign(text, start)) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse((text.charAt(0) == '-' ? "-" : "") + text.substring(start), radix, max);
    }

    static int decodeSmall(String text, int max) {
        long value = decode(text, Integer.MAX_VALUE);
        if (value > max || value < ~max) {
            throw new NumberFormatException("Value " + value + " out of range from input " + text);
        }
        return (int) value;
    }

    static boolean isSign(String text, int index) {
        return index < text.length() && (text.charAt(index) == '-' || text.charAt(index) == '+');
    }

    static NumberFormatException malformed(String text, int radix) {
        String suffix = radix == 10 ? "" : " under radix " + radix;
        return new NumberFormatException("For input string: \"" + text + "\"" + suffix);
    }

    private static long signed(String text, int radix, long max, boolean reportIndex) {
        int length = text.length();
        int at = isSign(text, 0) ? 1 : 0;
        boolean negative = at == 1 && text.charAt(0) == '-';
        long limit = negative ? max + 1 : max;
        long value = 0;
        do {
            int digit = at < length ? value(text.charAt(at), radix) : -1;
            long product = value * radix;
            // The magnitude is unsigned here, so that the most negative value fits.
            if (digit < 0 || Math.unsignedMultiplyHigh(value, radix) != 0
                    || Long.compareUnsigned(product, limit - digit) > 0) {
                throw reportIndex
                        ? new NumberFormatException("Error at index " + at + " in: \"" + text + "\"")
                        : malformed(text, radix);
            }
            value = product + digit;
        } while (++at < length);
        return negative ? -value : value;
    }

    private static void check(String text, int radix) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            String problem = radix < Character.MIN_RADIX ? " less than Character.MIN" : " greater than Character.MAX";
            throw new NumberFormatException("radix " + radix + problem + "_RADIX");
        }
    }
}
