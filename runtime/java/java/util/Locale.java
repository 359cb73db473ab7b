package java.util;

import java.io.Serializable;
import skipflow.support.Locales;

/** A language and country. They choose the separators of numbers; names of months and days are always English. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("", "", "", true);
    public static final Locale ENGLISH = constant("en", "");
    public static final Locale FRENCH = constant("fr", "");
    public static final Locale GERMAN = constant("de", "");
    public static final Locale ITALIAN = constant("it", "");
    public static final Locale JAPANESE = constant("ja", "");
    public static final Locale KOREAN = constant("ko", "");
    public static final Locale CHINESE = constant("zh", "");
    public static final Locale US = constant("en", "US");
    public static final Locale UK = constant("en", "GB");
    public static final Locale CANADA = constant("en", "CA");
    public static final Locale CANADA_FRENCH = constant("fr", "CA");
    public static final Locale FRANCE = constant("fr", "FR");
    public static final Locale GERMANY = constant("de", "DE");
    public static final Locale ITALY = constant("it", "IT");
    public static final Locale JAPAN = constant("ja", "JP");
    public static final Locale KOREA = constant("ko", "KR");
    public static final Locale CHINA = constant("zh", "CN");
    public static final Locale TAIWAN = constant("zh", "TW");
    public static final Locale PRC = CHINA;
    public static final Locale SIMPLIFIED_CHINESE = CHINA;
    public static final Locale TRADITIONAL_CHINESE = TAIWAN;

    private final String language;
    private final String country;
    private final String variant;

    public Locale(String language) {
        this(language, "", "");
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language, String country, String variant) {
        this(language.toLowerCase(), country.toUpperCase(), Objects.requireNonNull(variant), true);
    }

    /** Skips case conversion, which the constants would otherwise bring into every program that names one. */
    private Locale(String language, String country, String variant, boolean normalised) {
        this.language = language;
        this.country = country;
        this.variant = variant;
    }

    private static Locale constant(String language, String country) {
        return new Locale(language, country, "", true);
    }

    public static Locale of(String language) {
        return new Locale(language);
    }

    public static Locale of(String language, String country) {
        return new Locale(language, country);
    }

    public static Locale of(String language, String country, String variant) {
        return new Locale(language, country, variant);
    }

    public static Locale forLanguageTag(String tag) {
        StringTokenizer parts = new StringTokenizer(tag, "-");
        String language = parts.hasMoreTokens() ? parts.nextToken() : "";
        String country = "";
        while (parts.hasMoreTokens() && country.length() != 2) {
            country = parts.nextToken();
        }
        boolean undetermined = language.equals("und") || language.indexOf('_') >= 0;
        return new Locale(undetermined ? "" : language, country.length() == 2 ? country : "");
    }

    public static Locale getDefault() {
        return Locales.chosen == null ? US : Locales.chosen;
    }

    public static void setDefault(Locale locale) {
        Locales.chosen = Objects.requireNonNull(locale, "Can't set default locale to NULL");
    }

    public String getLanguage() {
        return language;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public String toLanguageTag() {
        return (language.isEmpty() ? "und" : language) + (country.isEmpty() ? "" : "-" + country)
                + (variant.isEmpty() ? "" : "-" + variant);
    }

    @Override
    public Object clone() {
        return new Locale(language, country, variant, true);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Locale that && language.equals(that.language) && country.equals(that.country)
                && variant.equals(that.variant);
    }

    @Override
    public int hashCode() {
        return (language.hashCode() * 31 * 31 + country.hashCode()) * 31 + variant.hashCode();
    }

    @Override
    public String toString() {
        if (!variant.isEmpty()) {
            return language + "_" + country + "_" + variant;
        }
        return country.isEmpty() ? language : language + "_" + country;
    }
}
