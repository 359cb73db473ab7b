package java.text;

import java.io.Serializable;
import java.util.Locale;
import skipflow.runtime.Intrinsics;
import skipflow.support.Locales;

/** The characters with which a locale writes numbers. */
public class DecimalFormatSymbols implements Cloneable, Serializable {
    /** Countries, each before the symbol of its currency. */
    private static final String CURRENCIES = " US$ CA$ AU$ NZ$ MX$ SG$ GB\u00A3 JP\uFFE5 CN\u00A5 KR\u20A9"
            + " IN\u20B9 BRR$ PH\u20B1"
            + " IDRp TR\u20BA RU\u20BD DE\u20AC FR\u20AC IT\u20AC ES\u20AC NL\u20AC PT\u20AC IE\u20AC FI\u20AC TW$ ";

    private char decimalSeparator;
    private char groupingSeparator;
    private char minusSign = '-';
    private char percent = '%';
    private char perMill = '\u2030';
    private String infinity = "\u221E";
    private String notANumber = "NaN";
    private String exponentSeparator = "E";
    private String currencySymbol = "$";

    public DecimalFormatSymbols() {
        this(Locales.chosen);
    }

    public DecimalFormatSymbols(Locale locale) {
        decimalSeparator = Locales.decimalSeparator(locale);
        groupingSeparator = Locales.groupingSeparator(locale);
        if (locale != null) {
            int at = locale.getCountry().length() == 2 ? CURRENCIES.indexOf(" " + locale.getCountry()) : -1;
            currencySymbol = at < 0 ? "\u00A4" : CURRENCIES.substring(at + 3, CURRENCIES.indexOf(' ', at + 1));
        }
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char decimalSeparator) {
        this.decimalSeparator = decimalSeparator;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char groupingSeparator) {
        this.groupingSeparator = groupingSeparator;
    }

    public char getMinusSign() {
        return minusSign;
    }

    public void setMinusSign(char minusSign) {
        this.minusSign = minusSign;
    }

    public char getPercent() {
        return percent;
    }

    public void setPercent(char percent) {
        this.percent = percent;
    }

    public char getPerMill() {
        return perMill;
    }

    public void setPerMill(char perMill) {
        this.perMill = perMill;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String infinity) {
        this.infinity = infinity;
    }

    public String getExponentSeparator() {
        return exponentSeparator;
    }

    public void setExponentSeparator(String exponentSeparator) {
        this.exponentSeparator = exponentSeparator;
    }

    public String getCurrencySymbol() {
        return currencySymbol;
    }

    public void setCurrencySymbol(String currencySymbol) {
        this.currencySymbol = currencySymbol;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String text) {
        notANumber = text;
    }

    @Override
    public Object clone() {
        return Intrinsics.cloneObject(this);
    }
}
