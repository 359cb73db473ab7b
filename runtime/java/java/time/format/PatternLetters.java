package java.time.format;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import skipflow.support.DatePattern;
import skipflow.support.Moment;

/** What each letter of a {@link DateTimeFormatter} pattern stands for, and how it is printed. */
final class PatternLetters {
    private static final String LETTERS = "GuyYDMLdQqwWEecFahKkHmsSAnNVzXxZ[]\0";
    /** How often each letter may be repeated, counting from '0': C is 19. */
    private static final String MOST_LETTERS = "5CCC35525521555112222229CCC24555110";

    private PatternLetters() {}

    static void check(DatePattern element) {
        int index = LETTERS.indexOf(element.letter);
        if (index < 0) {
            throw new IllegalArgumentException("Unknown pattern letter: " + element.letter);
        }
        if (element.count > MOST_LETTERS.charAt(index) - '0') {
            throw new IllegalArgumentException("Too many pattern letters: " + element.letter);
        }
    }

    /** The field that the element needs, or null. */
    static ChronoField field(DatePattern element) {
        return switch (element.letter) {
            case 'G' -> ChronoField.ERA;
            case 'u' -> ChronoField.YEAR;
            case 'y' -> ChronoField.YEAR_OF_ERA;
            case 'Y', 'w', 'W' -> ChronoField.EPOCH_DAY;
            case 'D' -> ChronoField.DAY_OF_YEAR;
            case 'M', 'L', 'Q', 'q' -> ChronoField.MONTH_OF_YEAR;
            case 'd' -> ChronoField.DAY_OF_MONTH;
            case 'E', 'e', 'c' -> ChronoField.DAY_OF_WEEK;
            case 'F' -> ChronoField.ALIGNED_WEEK_OF_MONTH;
            case 'a' -> ChronoField.AMPM_OF_DAY;
            case 'h' -> ChronoField.CLOCK_HOUR_OF_AMPM;
            case 'K' -> ChronoField.HOUR_OF_AMPM;
            case 'k' -> ChronoField.CLOCK_HOUR_OF_DAY;
            case 'H' -> ChronoField.HOUR_OF_DAY;
            case 'm' -> ChronoField.MINUTE_OF_HOUR;
            case 's' -> ChronoField.SECOND_OF_MINUTE;
            case 'S', 'f', 'n' -> ChronoField.NANO_OF_SECOND;
            case 'A' -> ChronoField.MILLI_OF_DAY;
            case 'N' -> ChronoField.NANO_OF_DAY;
            case 'V', 'z', 'i', 'X', 'x', 'Z' -> ChronoField.OFFSET_SECONDS;
            default -> null;
        };
    }

    static boolean isName(DatePattern element) {
        return "GEa".indexOf(element.letter) >= 0 || element.count >= 3 && "MLQqec".indexOf(element.letter) >= 0;
    }

    /** The element that closes an optional section, or the last of the pattern. */
    static DatePattern sectionEnd(DatePattern opening) {
        DatePattern element = opening;
        for (int depth = 1; depth > 0 && element.next != null; ) {
            element = element.next;
            depth += element.letter == '[' ? 1 : element.letter == ']' ? -1 : 0;
        }
        return element;
    }

    static boolean sectionAvailable(DatePattern opening, TemporalAccessor temporal) {
        for (DatePattern element = opening.next; element != null && element.letter != ']'; element = element.next) {
            if (element.letter == '[') {
                element = sectionEnd(element);
            } else if (field(element) != null && !temporal.isSupported(field(element)) || element.letter == 'i'
                    && !(temporal instanceof ZonedDateTime zoned && !(zoned.getZone() instanceof ZoneOffset))) {
                return false;
            }
        }
        return true;
    }

    static String print(DatePattern element, TemporalAccessor temporal) {
        if (field(element) == null) {
            return element.letter == 0 ? element.literal : "";
        }
        if ("Vzi".indexOf(element.letter) >= 0) {
            return zoneName(element, temporal);
        }
        long value = temporal.getLong(field(element));
        if (isName(element)) {
            return name(element, (int) value);
        }
        return switch (element.letter) {
            case 'u', 'y' -> year(value, element.count);
            case 'Y' -> year(temporal.toMoment().weekYear(), element.count);
            case 'w' -> Moment.pad(temporal.toMoment().weekOfYear(), element.count);
            case 'W' -> Integer.toString(temporal.toMoment().weekOf(temporal.toMoment().day));
            case 'Q', 'q' -> Moment.pad((value + 2) / 3, element.count);
            case 'e', 'c' -> Moment.pad(value % 7 + 1, element.count);
            case 'S' -> Moment.pad(value, 9).substring(0, element.count);
            case 'f' -> Moment.fraction((int) value, 1);
            case 'X', 'x', 'Z' -> offset(element, (int) value);
            default -> Moment.pad(value, element.count);
        };
    }

    private static String year(long year, int width) {
        if (width == 2) {
            return Moment.pad(Math.abs(year) % 100, 2);
        }
        String digits = Moment.pad(Math.abs(year), width);
        return (year < 0 ? "-" : width >= 4 && digits.length() > width ? "+" : "") + digits;
    }

    static String name(DatePattern element, int value) {
        boolean full = element.count == 4;
        int quarter = (value + 2) / 3;
        String name = switch (element.letter) {
            case 'G' -> value == 0 ? (full ? "Before Christ" : "BC") : full ? "Anno Domini" : "AD";
            case 'a' -> value == 0 ? "AM" : "PM";
            case 'M', 'L' -> Moment.monthName(value, full);
            case 'Q', 'q' -> element.count == 3 ? "Q" + quarter
                    : quarter + "stndrdth".substring(2 * quarter - 2, 2 * quarter) + " quarter";
            default -> Moment.dayName(value, full);
        };
        return element.count == 5 ? name.substring(0, 1) : name;
    }

    private static String zoneName(DatePattern element, TemporalAccessor temporal) {
        if (!(temporal instanceof ZonedDateTime zoned)) {
            throw new DateTimeException("Unable to extract ZoneId from temporal " + temporal);
        }
        if (element.letter != 'z' || zoned.getZone() instanceof ZoneOffset) {
            return zoned.getZone().getId();
        }
        return element.count == 4 ? "Coordinated Universal Time" : "UTC";
    }

    private static String offset(DatePattern element, int seconds) {
        boolean prefixed = element.letter == 'Z' && element.count == 4;
        if (seconds == 0 && (element.letter == 'X' || element.letter == 'Z' && element.count >= 4)) {
            return prefixed ? "GMT" : "Z";
        }
        int minutes = Math.abs(seconds) / 60;
        String hours = (prefixed ? "GMT" : "") + (seconds < 0 ? "-" : "+") + Moment.pad(minutes / 60, 2);
        if (element.letter != 'Z' && element.count == 1 && minutes % 60 == 0) {
            return hours;
        }
        boolean colon = element.letter == 'Z' ? element.count >= 4 : element.count == 3 || element.count == 5;
        return hours + (colon ? ":" : "") + Moment.pad(minutes % 60, 2);
    }
}
