package java.lang;

import java.util.Locale;
import skipflow.support.Locales;

/** Case mapping of whole strings, where one char may become several and its neighbours may matter. */
final class StringCase {
    private static final char DOTTED_CAPITAL_I = '\u0130';
    private static final char DOTLESS_SMALL_I = '\u0131';
    private static final char DOT_ABOVE = '\u0307';
    private static final char CAPITAL_SIGMA = '\u03A3';
    private static final char FINAL_SIGMA = '\u03C2';

    private StringCase() {}

    /** Null is the initial default. Lithuanian has rules of its own for an i with accents, and is refused there. */
    static boolean isTurkic(Locale locale, String text) {
        if (locale == null) {
            return false;
        }
        String language = locale.getLanguage();
        for (int i = 0; language.equals("lt") && i < text.length(); i++) {
            char c = text.at(i);
            if (c >= '\u0300' && c <= '\u036F' || c == '\u00CC' || c == '\u00CD' || c == '\u0128') {
                throw Locales.unsupported(locale, "the case of accented letters");
            }
        }
        return language.equals("tr") || language.equals("az");
    }

    static String upper(String text, boolean turkic) {
        String mapped = turkic ? null : swapAscii(text, (byte) 'a', (byte) 'z');
        return mapped != null ? mapped : upperOfAny(text, turkic);
    }

    static String lower(String text, boolean turkic) {
        String mapped = turkic ? null : swapAscii(text, (byte) 'A', (byte) 'Z');
        return mapped != null ? mapped : lowerOfAny(text, turkic);
    }

    /** Gives the letters from {@code first} to {@code last} the other case. Null unless the text is all ASCII. */
    private static String swapAscii(String text, byte first, byte last) {
        if (text.isWide()) {
            return null;
        }
        byte[] from = text.bytes();
        int kept = 0;
        while (kept < from.length && from[kept] >= 0 && (from[kept] < first || from[kept] > last)) {
            kept++;
        }
        if (kept == from.length) {
            return text;
        }
        byte[] to = new byte[from.length];
        for (int i = 0; i < from.length; i++) {
            byte c = from[i];
            if (c < 0) {
                return null;
            }
            // The sign is set unless the char lies in the range. A branch here could not be predicted.
            to[i] = (byte) (c ^ ~(c - first | last - c) >> 8 & 0x20);
        }
        return new String(to, false);
    }

    private static String upperOfAny(String text, boolean turkic) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.at(i);
            if (c < 0x80) {
                result.append(turkic && c == 'i' ? DOTTED_CAPITAL_I : c >= 'a' && c <= 'z' ? (char) (c - 32) : c);
            } else if (!appendExpansion(result, c)) {
                int codePoint = text.codePointAt(i);
                i += Character.charCount(codePoint) - 1;
                append(result, Character.toUpperCase(codePoint));
            }
        }
        return sameOr(text, result);
    }

    private static String lowerOfAny(String text, boolean turkic) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.at(i);
            if (turkic && c == 'I') {
                boolean dotted = i + 1 < text.length() && text.charAt(i + 1) == DOT_ABOVE;
                result.append(dotted ? 'i' : DOTLESS_SMALL_I);
                i += dotted ? 1 : 0;
            } else if (c < 0x80) {
                result.append(c >= 'A' && c <= 'Z' ? (char) (c + 32) : c);
            } else if (c == DOTTED_CAPITAL_I && !turkic) {
                result.append('i').append(DOT_ABOVE);
            } else if (c == CAPITAL_SIGMA && wordGoesOn(text, i, -1) && !wordGoesOn(text, i, 1)) {
                result.append(FINAL_SIGMA);
            } else {
                int codePoint = text.codePointAt(i);
                i += Character.charCount(codePoint) - 1;
                append(result, Character.toLowerCase(codePoint));
            }
        }
        return sameOr(text, result);
    }

    static int compare(String left, String right) {
        for (int i = 0, common = Math.min(left.length(), right.length()); i < common; ) {
            // Against Latin-1 text the difference is that of single chars.
            int a = right.isWide() ? left.codePointAt(i) : left.charAt(i);
            int b = left.isWide() ? right.codePointAt(i) : right.charAt(i);
            int difference = a == b ? 0 : fold(a) - fold(b);
            if (difference != 0) {
                return difference;
            }
            i += Character.charCount(a);
        }
        return left.length() - right.length();
    }

    private static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    /** Whether a letter with case is next in one direction, past accents, digits and the punctuation inside words. */
    private static boolean wordGoesOn(String text, int index, int step) {
        for (int i = index + step; i >= 0 && i < text.length(); i += step) {
            char c = text.charAt(i);
            if (Character.toLowerCase(c) != Character.toUpperCase(c)) {
                return true;
            }
            if (!(c >= '\u0300' && c <= '\u036F' || c >= '0' && c <= '9' || "'\".-_".indexOf(c) >= 0)) {
                return false;
            }
        }
        return false;
    }

    private static boolean appendExpansion(StringBuilder result, char c) {
        String table = UnicodeData.UPPER_EXPANSIONS;
        for (int i = 0; i < table.length() && table.charAt(i) <= c; i += 4) {
            if (table.charAt(i) == c) {
                result.append(table.substring(i + 1, i + 4).trim());
                return true;
            }
        }
        return false;
    }

    private static void append(StringBuilder result, int codePoint) {
        if (Character.isBmpCodePoint(codePoint)) {
            result.append((char) codePoint);
        } else {
            result.append(Character.highSurrogate(codePoint)).append(Character.lowSurrogate(codePoint));
        }
    }

    private static String sameOr(String text, StringBuilder result) {
        String mapped = result.toString();
        return mapped.equals(text) ? text : mapped;
    }
}
