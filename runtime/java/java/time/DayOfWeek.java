package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import skipflow.support.Moment;

/** A day of the week, from 1 for Monday. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    public static DayOfWeek of(int value) {
        if (value < 1 || value > 7) {
            throw new DateTimeException("Invalid value for DayOfWeek: " + value);
        }
        return values()[value - 1];
    }

    public static DayOfWeek from(TemporalAccessor temporal) {
        return of((int) Temporals.obtain("DayOfWeek", temporal, ChronoField.DAY_OF_WEEK));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public DayOfWeek plus(long amount) {
        return of((ordinal() + (int) (amount % 7) + 7) % 7 + 1);
    }

    public DayOfWeek minus(long amount) {
        return plus(-(amount % 7));
    }

    /** Names are English whatever the locale. */
    public String getDisplayName(TextStyle style, Locale locale) {
        String name = Moment.dayName(getValue(), style.asNormal() == TextStyle.FULL);
        return style.asNormal() == TextStyle.NARROW ? name.substring(0, 1) : name;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == ChronoField.DAY_OF_WEEK;
    }

    @Override
    public long getLong(TemporalField field) {
        Temporals.supported(this, field);
        return getValue();
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.DAY_OF_WEEK, getValue());
    }
}
