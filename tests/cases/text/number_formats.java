// DecimalFormat, NumberFormat and MessageFormat.
import java.math.*;
import java.text.*;
import java.util.*;

class NumberFormats {
    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        Object[] values = {0, -0.001, 0.5, 1.5, 0.125, 1.005, 0.15, 2.675, -1234.5678, 999.999, 1e15, Long.MIN_VALUE,
            new BigDecimal("12345.675"), Double.NaN, Double.NEGATIVE_INFINITY};
        for (String pattern : new String[] {"#", "0.00", "#.##", "#.00", ".##", "#,##0.0#", "000", "#.",
                "$#,###.00;($#)", "0.0%",
            "'#'0 o''clock", "0.###E0", "##0.#E00", "00.0E0", "¤#,####", "", "0.0.0", "0#", "#.#0", "#,"}) {
            show(() -> row(new DecimalFormat(pattern), values));
        }
        for (RoundingMode mode : RoundingMode.values()) {
            DecimalFormat format = new DecimalFormat("0.0");
            format.setRoundingMode(mode);
            show(() -> row(format, 0.25, -0.25, 0.35, 0.45, 0.001, -0.05, 9.96));
        }
        for (Locale locale : new Locale[] {Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN,
                Locale.CHINA,
            Locale.of("pt", "BR"), Locale.of("en", "IN"), Locale.ITALY, Locale.CANADA,
            Locale.forLanguageTag("es-ES")}) {
            show(() -> locale + " " + locale.toLanguageTag() + " " + row(NumberFormat.getInstance(locale), -12345.6789)
                    + row(NumberFormat.getCurrencyInstance(locale), 12345.678, -1)
                    + row(NumberFormat.getPercentInstance(locale), 0.256));
        }
        NumberFormat custom = NumberFormat.getNumberInstance();
        custom.setMinimumFractionDigits(4);
        custom.setMaximumIntegerDigits(3);
        custom.setGroupingUsed(false);
        show(() -> row(custom, 12345.6, 7) + custom.getMaximumFractionDigits() + new DecimalFormat("#,##0.0#;(#)")
                .toPattern());
        show(() -> custom.format("text"));
        for (String text : new String[] {"1,234", "-1,234.50x", "1E3", "2.0", "-0", ".5", "9223372036854775808", "x",
                "", "1,"}) {
            show(() -> NumberFormat.getInstance().parse(text) + " " + NumberFormat.getIntegerInstance().parse(text));
        }
        show(() -> NumberFormat.getPercentInstance().parse("12.5%") + " " + NumberFormat.getCurrencyInstance()
                .parse("-$3.00"));
        for (String pattern : new String[] {"{0} and {1}, {2} {3}", "it''s '{0}' {1,number,#.0} {1,number,integer}",
            "{1,number,percent} {1,number,currency}", "{1,choice,0#none|1#one|1<{1} files}", "{0", "{x}", "{0,what}",
            "{0,number}"}) {
            show(() -> MessageFormat.format(pattern, "text", 1234.5, null));
        }
    }

    static String row(Format format, Object... values) {
        StringBuilder row = new StringBuilder();
        for (Object value : values) {
            row.append(format.format(value)).append('|');
        }
        return row.toString();
    }

    interface Action {
        Object run() throws Exception;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (Exception e) {
            System.out.println(e);
        }
    }
}
