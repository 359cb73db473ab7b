package java.util;

import java.io.Serializable;
import java.time.Instant;
import skipflow.runtime.Intrinsics;
import skipflow.support.Moment;
import skipflow.support.MomentSource;

/** An instant with fields that can be read and set, in UTC and the Gregorian calendar, with weeks from Sunday. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar>, MomentSource {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DATE = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;
    public static final int DAY_OF_MONTH = 5;
    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;
    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;
    public static final int AM = 0;
    public static final int PM = 1;
    public static final int SHORT = 1;
    public static final int LONG = 2;

    private long millis = System.currentTimeMillis();
    /** The fields set since the time was last computed, by field number; they may be out of range for now. */
    private int[] pending;
    private boolean lenient = true;

    Calendar() {}

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar();
    }

    public long getTimeInMillis() {
        if (pending != null) {
            int[] wanted = pending;
            millis = wanted[MILLISECOND] + Moment.epochMillis(wanted[YEAR], wanted[MONTH] + 1L, wanted[DATE],
                    wanted[HOUR_OF_DAY], wanted[MINUTE], wanted[SECOND]);
            pending = null;
            for (int field = MILLISECOND; field > ERA && !lenient; field--) {
                if (isStored(field) && get(field) != wanted[field]) {
                    pending = wanted;
                    throw new IllegalArgumentException(field == MONTH || field == DATE
                            ? wanted[DATE] < 1 || wanted[DATE] > 31 ? "DAY_OF_MONTH" : "MONTH"
                            : field == YEAR ? "MONTH" : field == HOUR_OF_DAY ? "HOUR_OF_DAY"
                            : field == MINUTE ? "MINUTE" : field == SECOND ? "SECOND" : "MILLISECOND");
                }
            }
        }
        return millis;
    }

    private static boolean isStored(int field) {
        return field == YEAR || field == MONTH || field == DATE || field >= HOUR_OF_DAY && field <= MILLISECOND;
    }

    public void setTimeInMillis(long millis) {
        this.millis = millis;
        pending = null;
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(date.getTime());
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    @Override
    public Moment toMoment() {
        return Moment.ofMillis(getTimeInMillis());
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean lenient) {
        this.lenient = lenient;
    }

    public int getFirstDayOfWeek() {
        return SUNDAY;
    }

    public int get(int field) {
        Moment moment = toMoment();
        return switch (field) {
            case ERA -> moment.year > 0 ? 1 : 0;
            case YEAR -> moment.year > 0 ? moment.year : 1 - moment.year;
            case MONTH -> moment.month - 1;
            case WEEK_OF_YEAR -> moment.weekOfYear();
            case WEEK_OF_MONTH -> moment.weekOf(moment.day);
            case DATE -> moment.day;
            case DAY_OF_YEAR -> moment.dayOfYear();
            case DAY_OF_WEEK -> Moment.dayOfWeek(moment.epochDay) % 7 + 1;
            case DAY_OF_WEEK_IN_MONTH -> (moment.day + 6) / 7;
            case AM_PM -> moment.hour / 12;
            case HOUR -> moment.hour % 12;
            case HOUR_OF_DAY -> moment.hour;
            case MINUTE -> moment.minute;
            case SECOND -> moment.second;
            case MILLISECOND -> moment.nano / 1_000_000;
            case ZONE_OFFSET, DST_OFFSET -> 0;
            default -> throw new ArrayIndexOutOfBoundsException("Index " + field + " out of bounds for length 17");
        };
    }

    public void set(int field, int value) {
        if (field == ERA) {
            set(YEAR, value == 0 ? 1 - get(YEAR) : get(YEAR));
            return;
        }
        if (!isStored(field)) {
            add(field, value - get(field));
            return;
        }
        if (pending == null) {
            int[] current = new int[FIELD_COUNT];
            for (int stored = MONTH; stored <= MILLISECOND; stored++) {
                current[stored] = get(stored);
            }
            current[YEAR] = toMoment().year;
            pending = current;
        }
        pending[field] = value;
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DATE, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    public final void clear() {
        setTimeInMillis(0);
    }

    public final void clear(int field) {
        set(field, field == YEAR ? 1970 : getActualMinimum(field));
    }

    public void add(int field, int amount) {
        Moment moment = toMoment();
        if (field == YEAR || field == MONTH) {
            long first = Moment.epochDay(moment.year, moment.month + amount * (field == YEAR ? 12L : 1L), 1);
            Moment target = Moment.ofMillis(first * Moment.MILLIS_PER_DAY);
            int day = Math.min(moment.day, Moment.monthLength(target.year, target.month));
            millis += (first + day - 1 - moment.epochDay) * Moment.MILLIS_PER_DAY;
            return;
        }
        millis += amount * switch (field) {
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> 7 * Moment.MILLIS_PER_DAY;
            case DATE, DAY_OF_YEAR, DAY_OF_WEEK -> Moment.MILLIS_PER_DAY;
            case AM_PM -> Moment.MILLIS_PER_DAY / 2;
            case HOUR, HOUR_OF_DAY -> 3_600_000L;
            case MINUTE -> 60_000L;
            case SECOND -> 1000L;
            case MILLISECOND -> 1L;
            default -> throw new IllegalArgumentException();
        };
    }

    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    public void roll(int field, int amount) {
        int first = getActualMinimum(field);
        int value = first + Math.floorMod(get(field) - first + amount, getActualMaximum(field) - first + 1);
        add(field, value - get(field));
    }

    public int getActualMinimum(int field) {
        return field == YEAR || field >= WEEK_OF_YEAR && field <= DAY_OF_WEEK_IN_MONTH ? 1 : 0;
    }

    public int getActualMaximum(int field) {
        Moment moment = toMoment();
        int monthLength = Moment.monthLength(moment.year, moment.month);
        return switch (field) {
            case ERA, AM_PM -> 1;
            case YEAR -> 292_278_993;
            case MONTH, HOUR -> 11;
            case WEEK_OF_YEAR -> new Moment(Moment.DATE, Moment.epochDay(moment.year, 12, 25), 0).weekOfYear();
            case WEEK_OF_MONTH -> new Moment(Moment.DATE, moment.epochDay - moment.day + monthLength, 0)
                    .weekOf(monthLength);
            case DATE -> monthLength;
            case DAY_OF_YEAR -> 337 + Moment.monthLength(moment.year, 2);
            case DAY_OF_WEEK -> 7;
            case DAY_OF_WEEK_IN_MONTH -> (monthLength - (moment.day - 1) % 7 + 6) / 7;
            case HOUR_OF_DAY -> 23;
            case MINUTE, SECOND -> 59;
            case MILLISECOND -> 999;
            default -> get(field);
        };
    }

    /** Names are English whatever the locale. */
    public String getDisplayName(int field, int style, Locale locale) {
        Moment moment = toMoment();
        return switch (field) {
            case MONTH -> Moment.monthName(moment.month, style == LONG);
            case DAY_OF_WEEK -> Moment.dayName(Moment.dayOfWeek(moment.epochDay), style == LONG);
            case AM_PM -> moment.hour < 12 ? "AM" : "PM";
            default -> null;
        };
    }

    public boolean before(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) > 0;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(getTimeInMillis(), other.getTimeInMillis());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) == 0 && lenient == calendar.lenient;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTimeInMillis());
    }

    @Override
    public Object clone() {
        Calendar copy = (Calendar) Intrinsics.cloneObject(this);
        copy.pending = pending == null ? null : pending.clone();
        return copy;
    }
}
