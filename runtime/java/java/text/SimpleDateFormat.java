package java.text;

import java.util.Date;
import java.util.Locale;
import skipflow.support.DatePattern;
import skipflow.support.Moment;

/** Formats and parses dates by a pattern such as {@code yyyy-MM-dd HH:mm}. */
public class SimpleDateFormat extends DateFormat {
    private String pattern;
    private DatePattern elements;

    public SimpleDateFormat() {
        this(DatePattern.localized(SHORT, SHORT));
    }

    public SimpleDateFormat(String pattern) {
        applyPattern(pattern);
    }

    /** Names are English whatever the locale. */
    public SimpleDateFormat(String pattern, Locale locale) {
        this(pattern);
    }

    public void applyPattern(String pattern) {
        DatePattern parsed = DatePattern.parse(pattern, false);
        if (parsed == null) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        for (DatePattern element = parsed; element != null; element = element.next) {
            if (element.letter != 0 && "GyYMLwWDdFEuaHkKhmsSzZX".indexOf(element.letter) < 0) {
                throw new IllegalArgumentException("Illegal pattern character '" + element.letter + "'");
            }
        }
        this.pattern = pattern;
        elements = parsed;
    }

    public String toPattern() {
        return pattern;
    }

    @Override
    public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
        Moment moment = date.toMoment();
        for (DatePattern element = elements; element != null; element = element.next) {
            out.append(isNumeric(element) ? Moment.pad(number(element, moment), element.count) : text(element, moment));
        }
        return out;
    }

    static boolean isNumeric(DatePattern element) {
        return element != null && ("yYwWDdFuHkKhmsS".indexOf(element.letter) >= 0
                || (element.letter == 'M' || element.letter == 'L') && element.count < 3);
    }

    private static int number(DatePattern element, Moment moment) {
        return switch (element.letter) {
            case 'y', 'Y' -> {
                int year = element.letter == 'y' ? moment.year : moment.weekYear();
                year = year > 0 ? year : 1 - year;
                yield element.count == 2 ? year % 100 : year;
            }
            case 'M', 'L' -> moment.month;
            case 'w' -> moment.weekOfYear();
            case 'W' -> moment.weekOf(moment.day);
            case 'D' -> moment.dayOfYear();
            case 'd' -> moment.day;
            case 'F' -> (moment.day + 6) / 7;
            case 'u' -> Moment.dayOfWeek(moment.epochDay);
            case 'H' -> moment.hour;
            case 'k' -> (moment.hour + 23) % 24 + 1;
            case 'K' -> moment.hour % 12;
            case 'h' -> moment.clockHour();
            case 'm' -> moment.minute;
            case 's' -> moment.second;
            default -> moment.nano / 1_000_000;
        };
    }

    private static String text(DatePattern element, Moment moment) {
        boolean full = element.count >= 4;
        return switch (element.letter) {
            case 'G' -> moment.year > 0 ? "AD" : "BC";
            case 'M', 'L' -> Moment.monthName(moment.month, full);
            case 'E' -> Moment.dayName(Moment.dayOfWeek(moment.epochDay), full);
            case 'a' -> moment.hour < 12 ? "AM" : "PM";
            case 'z' -> full ? "Coordinated Universal Time" : "UTC";
            case 'Z' -> "+0000";
            case 'X' -> "Z";
            default -> element.literal;
        };
    }

    @Override
    public Date parse(String text, ParsePosition position) {
        return new DateReader(text, isLenient()).read(elements, position);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SimpleDateFormat that && pattern.equals(that.pattern)
                && isLenient() == that.isLenient();
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }
}
