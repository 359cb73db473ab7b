package skipflow.support;

/** A date, a time of day or both, in UTC and the ISO calendar, broken into the fields that are printed. */
public final class Moment {
    public static final int DATE = 1;
    public static final int TIME = 2;
    /** The moment is a point on the time line. */
    public static final int INSTANT = 4;
    public static final long MILLIS_PER_DAY = 86_400_000;

    private static final int DAYS_PER_400_YEARS = 146_097;
    /** Counting from 1 March of year 0 puts leap days at the ends of years. */
    private static final int DAYS_TO_EPOCH = 719_468;

    /** Which of DATE, TIME and INSTANT are known. */
    public final int parts;
    public final long epochDay;
    public final int year;
    public final int month;
    public final int day;
    public final int hour;
    public final int minute;
    public final int second;
    public final int nano;

    public Moment(int parts, long epochDay, long nanoOfDay) {
        this.parts = parts;
        this.epochDay = epochDay;
        long days = epochDay + DAYS_TO_EPOCH;
        long marchYear = Math.floorDiv(days * 400, (long) DAYS_PER_400_YEARS) + 1;
        while (daysBefore(marchYear) > days) {
            marchYear--;
        }
        int sinceMarch = (int) (days - daysBefore(marchYear));
        int months = (5 * sinceMarch + 2) / 153;
        day = sinceMarch - daysBeforeMonth(months) + 1;
        month = (months + 2) % 12 + 1;
        year = (int) marchYear + (month <= 2 ? 1 : 0);
        int seconds = (int) (nanoOfDay / 1_000_000_000);
        hour = seconds / 3600;
        minute = seconds / 60 % 60;
        second = seconds % 60;
        nano = (int) (nanoOfDay % 1_000_000_000);
    }

    public static Moment ofMillis(long millis) {
        return new Moment(DATE | TIME | INSTANT, Math.floorDiv(millis, MILLIS_PER_DAY),
                Math.floorMod(millis, MILLIS_PER_DAY) * 1_000_000);
    }

    /** Months and days out of range carry over. */
    public static long epochDay(long year, long month, long day) {
        long months = year * 12 + month - 3;
        return daysBefore(Math.floorDiv(months, 12L)) + daysBeforeMonth((int) Math.floorMod(months, 12L)) + day - 1
                - DAYS_TO_EPOCH;
    }

    /** All fields out of range carry over. */
    public static long epochMillis(long year, long month, long day, long hour, long minute, long second) {
        return (((epochDay(year, month, day) * 24 + hour) * 60 + minute) * 60 + second) * 1000;
    }

    private static long daysBefore(long marchYear) {
        return marchYear * 365 + (marchYear >> 2) - Math.floorDiv(marchYear, 100L) + Math.floorDiv(marchYear, 400L);
    }

    private static int daysBeforeMonth(int sinceMarch) {
        return (153 * sinceMarch + 2) / 5;
    }

    public static int monthLength(long year, int month) {
        return (int) (epochDay(year, month + 1, 1) - epochDay(year, month, 1));
    }

    /** From 1 for Monday to 7 for Sunday. */
    public static int dayOfWeek(long epochDay) {
        return (int) Math.floorMod(epochDay + 3, 7L) + 1;
    }

    public int dayOfYear() {
        return (int) (epochDay - epochDay(year, 1, 0));
    }

    public int clockHour() {
        return (hour + 11) % 12 + 1;
    }

    /**
     * The week of a month or year in which this is the given day. Weeks start on Sunday, and the first may be short.
     */
    public int weekOf(int dayOfPeriod) {
        return (dayOfPeriod + 12 - dayOfWeek(epochDay) % 7) / 7;
    }

    /** The year in which this week ends. */
    public int weekYear() {
        return month == 12 && day + 6 - dayOfWeek(epochDay) % 7 > 31 ? year + 1 : year;
    }

    public int weekOfYear() {
        return weekYear() == year ? weekOf(dayOfYear()) : 1;
    }

    public static String monthName(int month, boolean full) {
        return name("January February March April May June July August September October November December ", month,
                full);
    }

    public static String dayName(int dayOfWeek, boolean full) {
        return name("Monday Tuesday Wednesday Thursday Friday Saturday Sunday ", dayOfWeek, full);
    }

    private static String name(String names, int number, boolean full) {
        int start = 0;
        while (--number > 0) {
            start = names.indexOf(' ', start) + 1;
        }
        return names.substring(start, full ? names.indexOf(' ', start) : start + 3);
    }

    /** A number that is not negative, with leading zeros. */
    public static String pad(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(width - digits.length(), 0)).concat(digits);
    }

    /** A point and a second's fraction, less trailing zeros in runs of {@code step}; nothing for zero. */
    public static String fraction(int nano, int step) {
        String digits = pad(nano, 9);
        while (digits.endsWith("0".repeat(step))) {
            digits = digits.substring(0, digits.length() - step);
        }
        return nano == 0 ? "" : ".".concat(digits);
    }

    /** The text of {@code %t} with this suffix, or null if the moment lacks what it needs. */
    public String printfField(char field) {
        int needed = "zZsQc".indexOf(field) >= 0 ? INSTANT : "HIklMSNpRTr".indexOf(field) >= 0 ? TIME
                : field == 'L' ? TIME | INSTANT : DATE;
        if ((parts & needed) == 0 || parts == INSTANT && "zZc".indexOf(field) >= 0) {
            return null;
        }
        return expand(String.valueOf(field));
    }

    /** Replaces each letter by the field that it names as a suffix of {@code %t}. */
    public String expand(String template) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            char field = template.charAt(i);
            int numeric = "HIklMSLNsQCYyjmde".indexOf(field);
            text.append(numeric >= 0 ? pad(number(field), "22112239112423221".charAt(numeric) - '0') : words(field));
        }
        return text.toString();
    }

    private long number(char field) {
        long epochSecond = epochDay * 86_400 + (hour * 60 + minute) * 60 + second;
        return switch (field) {
            case 'H', 'k' -> hour;
            case 'I', 'l' -> clockHour();
            case 'M' -> minute;
            case 'S' -> second;
            case 'L' -> nano / 1_000_000;
            case 'N' -> nano;
            case 's' -> epochSecond;
            case 'Q' -> epochSecond * 1000 + nano / 1_000_000;
            case 'C' -> year / 100;
            case 'Y' -> year;
            case 'y' -> year % 100;
            case 'j' -> dayOfYear();
            case 'm' -> month;
            default -> day;
        };
    }

    private String words(char field) {
        return switch (field) {
            case 'p' -> hour < 12 ? "am" : "pm";
            case 'z' -> "+0000";
            case 'Z' -> "UTC";
            case 'B', 'b', 'h' -> monthName(month, field == 'B');
            case 'A', 'a' -> dayName(dayOfWeek(epochDay), field == 'A');
            case 'R' -> expand("H:M");
            case 'T' -> expand("R:S");
            case 'r' -> expand("I:M:S ").concat(hour < 12 ? "AM" : "PM");
            case 'D' -> expand("m/d/y");
            case 'F' -> expand("Y-m-d");
            case 'c' -> expand("a b d T Z Y");
            default -> String.valueOf(field);
        };
    }
}
