package java.util;

import skipflow.support.Locales;

/** Checks that a token is a number as a locale writes it, and respells it for the wrappers' parsers. */
final class ScannerNumbers {
    private ScannerNumbers() {}

    /** Null if the token is no integer. */
    static String integer(String token, int radix, Locale locale) {
        int start = signLength(token, 0);
        int end = digitsEnd(token, start, radix);
        if (end == token.length()) {
            return end > start ? token : null;
        }
        char separator = Locales.groupingSeparator(locale);
        return groupsEnd(token, start, end, radix, separator) == token.length() ? respell(token, separator, '.') : null;
    }

    /** Null if the token is no decimal number. */
    static String decimal(String token, Locale locale) {
        char separator = Locales.groupingSeparator(locale);
        char point = Locales.decimalSeparator(locale);
        int start = signLength(token, 0);
        int end = groupsEnd(token, start, digitsEnd(token, start, 10), 10, separator);
        if (charAt(token, end) == point) {
            end = digitsEnd(token, end + 1, 10);
            start++;
        }
        boolean valid = end > start && (end == token.length() || isExponent(token, end, 'e'));
        return valid ? respell(token, separator, point) : null;
    }

    /** Also admits the values that are not finite, and hexadecimal. */
    static String floating(String token, Locale locale) {
        int start = signLength(token, 0);
        String magnitude = token.substring(start);
        if (magnitude.equals("NaN") || magnitude.equals("Infinity")) {
            return token;
        }
        if (charAt(token, start) == '0' && (charAt(token, start + 1) | 0x20) == 'x') {
            int point = digitsEnd(token, start + 2, 16);
            int end = digitsEnd(token, point + 1, 16);
            return charAt(token, point) == '.' && end > point + 1 && isExponent(token, end, 'p') ? token : null;
        }
        return decimal(token, locale);
    }

    private static boolean isExponent(String token, int at, char letter) {
        int start = at + 1 + signLength(token, at + 1);
        return (charAt(token, at) | 0x20) == letter && start < token.length()
                && digitsEnd(token, start, 10) == token.length();
    }

    private static char charAt(String token, int at) {
        return at < token.length() ? token.charAt(at) : 0;
    }

    private static int signLength(String token, int at) {
        return charAt(token, at) == '-' || charAt(token, at) == '+' ? 1 : 0;
    }

    private static int digitsEnd(String token, int at, int radix) {
        while (at < token.length() && Character.digit(token.charAt(at), radix) >= 0) {
            at++;
        }
        return at;
    }

    /** Extends the digits from {@code start} to {@code end} by groups of three, if they can lead such groups. */
    private static int groupsEnd(String token, int start, int end, int radix, char separator) {
        if (end > start && end - start <= 3 && token.charAt(start) != '0') {
            while (charAt(token, end) == separator && digitsEnd(token, end + 1, radix) == end + 4) {
                end += 4;
            }
        }
        return end;
    }

    private static String respell(String token, char separator, char point) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < token.length(); i++) {
            char c = token.charAt(i);
            if (c != separator) {
                plain.append(c == point ? '.' : c);
            }
        }
        return plain.toString();
    }
}
