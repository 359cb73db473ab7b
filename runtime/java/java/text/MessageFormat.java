package java.text;

import java.util.Date;
import java.util.Locale;
import skipflow.support.Locales;

/** Fills numbered places in a message, such as {@code {0}} and {@code {1,number,percent}}. It does not parse. */
public class MessageFormat {
    private Locale locale;
    private String pattern;

    public MessageFormat(String pattern) {
        this(pattern, Locales.chosen);
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).expand(pattern, arguments);
    }

    public final String format(Object arguments) {
        return expand(pattern, (Object[]) arguments);
    }

    public final StringBuffer format(Object[] arguments, StringBuffer out, FieldPosition position) {
        return out.append(expand(pattern, arguments));
    }

    public void applyPattern(String pattern) {
        // Expanding without arguments checks the syntax.
        expand(pattern, null);
        this.pattern = pattern;
    }

    public String toPattern() {
        return pattern;
    }

    public Locale getLocale() {
        return locale == null ? Locale.US : locale;
    }

    public void setLocale(Locale locale) {
        this.locale = locale;
    }

    private String expand(String message, Object[] arguments) {
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < message.length(); at++) {
            char c = message.charAt(at);
            if (message.startsWith("''", at)) {
                out.append(message.charAt(at++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c == '{' && !quoted) {
                int end = closingBrace(message, at);
                out.append(fill(message.substring(at + 1, end), arguments));
                at = end;
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static int closingBrace(String message, int at) {
        boolean quoted = false;
        for (int depth = 0; at < message.length(); at++) {
            char c = message.charAt(at);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw new IllegalArgumentException("Unmatched braces in the pattern.");
    }

    private String fill(String place, Object[] arguments) {
        String ended = place + ",,";
        int typeStart = ended.indexOf(',') + 1;
        int styleStart = ended.indexOf(',', typeStart) + 1;
        String type = ended.substring(typeStart, styleStart - 1).trim().toLowerCase();
        String style = place.substring(Math.min(styleStart, place.length()));
        int index = index(place.substring(0, typeStart - 1));
        Format format = switch (type) {
            case "", "choice" -> null;
            case "number" -> numberFormat(style);
            case "date", "time" -> dateFormat(type.equals("date"), style);
            default -> throw new IllegalArgumentException("unknown format type: " + type);
        };
        if (arguments == null || index >= arguments.length) {
            return "{" + index + "}";
        }
        Object value = arguments[index];
        if (value == null) {
            return "null";
        }
        if (type.equals("choice") && value instanceof Number number) {
            String chosen = choose(style, number.doubleValue());
            return chosen.indexOf('{') < 0 ? chosen : expand(chosen, arguments);
        }
        if (format == null && (value instanceof Number || !type.isEmpty())) {
            format = numberFormat("");
        } else if (format == null && value instanceof Date) {
            format = DateFormat.getInstance();
        }
        return format == null ? value.toString() : format.format(value);
    }

    private static int index(String digits) {
        int index;
        try {
            index = Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("can't parse argument number: " + digits, e);
        }
        if (index < 0) {
            throw new IllegalArgumentException("negative argument number: " + index);
        }
        return index;
    }

    private Format numberFormat(String style) {
        return switch (style.trim()) {
            case "" -> NumberFormat.getInstance(locale);
            case "integer" -> NumberFormat.getIntegerInstance(locale);
            case "percent" -> NumberFormat.getPercentInstance(locale);
            case "currency" -> NumberFormat.getCurrencyInstance(locale);
            default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
        };
    }

    private static Format dateFormat(boolean isDate, String style) {
        int length = switch (style.trim()) {
            case "full" -> DateFormat.FULL;
            case "long" -> DateFormat.LONG;
            case "", "medium" -> DateFormat.MEDIUM;
            case "short" -> DateFormat.SHORT;
            default -> -1;
        };
        return length < 0 ? new SimpleDateFormat(style)
                : isDate ? DateFormat.getDateInstance(length) : DateFormat.getTimeInstance(length);
    }

    /** The text of the last choice, of those like "0#none|1#one|1<many", whose bound the value meets. */
    private static String choose(String choices, double value) {
        String chosen = null;
        double bound = 0;
        char relation = 0;
        boolean quoted = false;
        int depth = 0;
        StringBuilder text = new StringBuilder();
        for (int at = 0; at <= choices.length(); at++) {
            char c = at < choices.length() ? choices.charAt(at) : '|';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (choices.startsWith("''", at)) {
                text.append(choices.charAt(at++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (!quoted && relation == 0 && (c == '#' || c == '<' || c == '\u2264')) {
                bound = Double.parseDouble(text.toString().replace("\u221E", "Infinity"));
                relation = c;
                text.setLength(0);
            } else if (!quoted && depth == 0 && c == '|') {
                chosen = chosen == null || value > bound || value == bound && relation != '<' ? text.toString()
                        : chosen;
                relation = 0;
                text.setLength(0);
            } else {
                text.append(c);
            }
        }
        return chosen == null ? "" : chosen;
    }
}
