package skipflow.support;

import java.util.Locale;

/** What formatting needs to know of a locale. Null stands for the initial default, so most programs never make one. */
public final class Locales {
    /** The locale given to {@code Locale.setDefault}, if any. */
    public static Locale chosen;

    private Locales() {}

    public static char decimalSeparator(Locale locale) {
        return groupingSeparator(locale) == ',' ? '.' : ',';
    }

    public static char groupingSeparator(Locale locale) {
        if (locale == null) {
            return ',';
        }
        String language = " " + locale.getLanguage() + " ";
        if (locale.getCountry().equals("MX")) {
            return ',';
        }
        if (" da de el es hr id it nl pt ro sl sr tr vi ".contains(language)) {
            return '.';
        }
        if (language.equals(" fr ") && !locale.getCountry().equals("CA")) {
            return '\u202F';
        }
        return " bg cs fi fr hu nb no pl ru sk sv uk ".contains(language) ? '\u00A0' : ',';
    }
}
