package java.text;

import java.io.Serializable;
import skipflow.support.Moment;

/** The English names of months and days, indexed as {@code Calendar} numbers them. */
public class DateFormatSymbols implements Serializable {
    public DateFormatSymbols() {}

    public static final DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public String[] getMonths() {
        return months(true);
    }

    public String[] getShortMonths() {
        return months(false);
    }

    public String[] getWeekdays() {
        return weekdays(true);
    }

    public String[] getShortWeekdays() {
        return weekdays(false);
    }

    public String[] getAmPmStrings() {
        return new String[] {"AM", "PM"};
    }

    private static String[] months(boolean full) {
        String[] names = new String[13];
        for (int month = 0; month < names.length; month++) {
            names[month] = month == 12 ? "" : Moment.monthName(month + 1, full);
        }
        return names;
    }

    private static String[] weekdays(boolean full) {
        String[] names = new String[8];
        for (int day = 0; day < names.length; day++) {
            names[day] = day == 0 ? "" : Moment.dayName((day + 5) % 7 + 1, full);
        }
        return names;
    }
}
