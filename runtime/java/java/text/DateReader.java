package java.text;

import java.util.Date;
import skipflow.support.DatePattern;
import skipflow.support.Moment;

/** Parses one text for a {@link SimpleDateFormat}. */
final class DateReader {
    private final String text;
    private final boolean lenient;
    private int at;
    private int year = 1970;
    private int month = 1;
    private int day = 1;
    private int hour;
    private int minute;
    private int second;
    private int milli;
    private int offsetMinutes;
    private boolean dayOfYear;
    private boolean halfDayHour = true;
    private boolean afternoon;
    private boolean beforeChrist;

    DateReader(String text, boolean lenient) {
        this.text = text;
        this.lenient = lenient;
    }

    Date read(DatePattern elements, ParsePosition position) {
        at = position.getIndex();
        for (DatePattern element = elements; element != null; element = element.next) {
            while (element.letter != 0 && (text.startsWith(" ", at) || text.startsWith("\t", at))) {
                at++;
            }
            if (!(SimpleDateFormat.isNumeric(element) ? number(element) : words(element))) {
                position.setErrorIndex(at);
                return null;
            }
        }
        int lastDay = dayOfYear ? 337 + Moment.monthLength(year, 2) : Moment.monthLength(year, month);
        if (!lenient && (year < 1 || month < 1 || month > 12 || day < 1 || day > lastDay || hour > 23 || minute > 59
                || second > 59 || milli > 999 || (hour | minute | second | milli) < 0)) {
            position.setErrorIndex(at);
            return null;
        }
        position.setIndex(at);
        return new Date(milli + Moment.epochMillis(beforeChrist ? 1 - year : year, dayOfYear ? 1 : month, day,
                hour + (halfDayHour && afternoon ? 12 : 0), minute - offsetMinutes, second));
    }

    private boolean number(DatePattern element) {
        int start = text.startsWith("-", at) ? at + 1 : at;
        int end = DatePattern.digitsEnd(text, start,
                SimpleDateFormat.isNumeric(element.next) ? at + element.count : start + 18);
        if (end == start) {
            return false;
        }
        int value = (int) Long.parseLong(text.substring(at, end));
        switch (element.letter) {
            case 'y', 'Y' -> year = element.count <= 2 && end - at == 2 && value >= 0 ? nearYear(value) : value;
            case 'M', 'L' -> month = value;
            case 'd', 'D' -> {
                day = value;
                dayOfYear = element.letter == 'D';
            }
            case 'H', 'k', 'K', 'h' -> {
                halfDayHour = element.letter == 'K' || element.letter == 'h';
                int hours = halfDayHour ? 12 : 24;
                int first = element.letter >= 'a' ? 1 : 0;
                if (!lenient && (value < first || value >= first + hours)) {
                    return false;
                }
                hour = first == 1 && value == hours ? 0 : value;
            }
            case 'm' -> minute = value;
            case 's' -> second = value;
            case 'S' -> milli = value;
            default -> { }
        }
        at = end;
        return true;
    }

    /** The year with these last digits in the century that began eighty years ago. */
    private static int nearYear(int lastDigits) {
        int first = Moment.ofMillis(System.currentTimeMillis()).year - 80;
        return first + Math.floorMod(lastDigits - first, 100);
    }

    private boolean words(DatePattern element) {
        switch (element.letter) {
            case 'M', 'L':
                for (month = 1; month <= 12; month++) {
                    if (accept(Moment.monthName(month, true)) || accept(Moment.monthName(month, false))) {
                        return true;
                    }
                }
                return false;
            case 'E':
                for (int weekday = 1; weekday <= 7; weekday++) {
                    if (accept(Moment.dayName(weekday, true)) || accept(Moment.dayName(weekday, false))) {
                        return true;
                    }
                }
                return false;
            case 'a':
                return (afternoon = accept("PM")) || accept("AM");
            case 'G':
                return (beforeChrist = accept("BC")) || accept("AD");
            case 'z', 'Z', 'X':
                boolean named = element.letter == 'X' ? accept("Z")
                        : accept("UTC") || accept("GMT") || accept("Coordinated Universal Time");
                return offset() || named;
            default:
                return text.startsWith(element.literal, at) && accept(element.literal)
                        || lenient && element.literal.equals("\u202F") && accept(" ");
        }
    }

    private boolean offset() {
        int sign = text.startsWith("+", at) ? 1 : text.startsWith("-", at) ? -1 : 0;
        if (sign == 0 || DatePattern.digitsEnd(text, at + 1, at + 3) != at + 3) {
            return false;
        }
        offsetMinutes = 60 * Integer.parseInt(text.substring(at + 1, at + 3));
        at += 3;
        accept(":");
        if (DatePattern.digitsEnd(text, at, at + 2) == at + 2) {
            offsetMinutes += Integer.parseInt(text.substring(at, at + 2));
            at += 2;
        }
        offsetMinutes *= sign;
        return true;
    }

    private boolean accept(String word) {
        boolean found = text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }
}
