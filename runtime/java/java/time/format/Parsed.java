package java.time.format;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Arrays;
import skipflow.support.Moment;

/** The fields read from a text, and the date and time that they amount to. */
final class Parsed implements TemporalAccessor {
    private static final long ABSENT = Long.MIN_VALUE;

    private long[] values = new long[ChronoField.values().length];
    private LocalDate date;
    private LocalTime time;

    Parsed() {
        Arrays.fill(values, ABSENT);
    }

    Parsed copy() {
        Parsed copy = new Parsed();
        copy.values = values.clone();
        return copy;
    }

    /** Refuses a second value that differs from the first. */
    boolean put(ChronoField field, long value) {
        boolean consistent = !has(field) || values[field.ordinal()] == value;
        values[field.ordinal()] = value;
        return consistent;
    }

    private boolean has(ChronoField field) {
        return values[field.ordinal()] != ABSENT;
    }

    /** Removes a field, and checks it unless the style is lenient. An absent one is zero. */
    private long take(ChronoField field, ResolverStyle style) {
        long value = values[field.ordinal()];
        values[field.ordinal()] = ABSENT;
        return value == ABSENT ? 0 : style == ResolverStyle.LENIENT ? value : field.checkValidValue(value);
    }

    void resolve(ResolverStyle style, ZoneId zone) {
        resolveDate(style);
        long extraDays = resolveTime(style);
        for (ChronoField field : ChronoField.values()) {
            TemporalAccessor source = field.isTimeBased() ? time : date;
            if (has(field) && source != null && source.isSupported(field)) {
                long parsed = take(field, ResolverStyle.LENIENT);
                if (parsed != source.getLong(field)) {
                    throw new DateTimeException("Conflict found: Field " + field + " " + source.getLong(field)
                            + " differs from " + field + " " + parsed + " derived from " + source);
                }
            }
        }
        date = date == null ? null : date.plusDays(extraDays);
        if (has(ChronoField.OFFSET_SECONDS)) {
            zone = ZoneOffset.ofTotalSeconds(get(ChronoField.OFFSET_SECONDS));
        }
        if (date != null && time != null && zone != null) {
            put(ChronoField.INSTANT_SECONDS, date.atTime(time).atZone(zone).toEpochSecond());
        }
    }

    private void resolveDate(ResolverStyle style) {
        if (has(ChronoField.YEAR_OF_ERA) && (style != ResolverStyle.STRICT || has(ChronoField.ERA))) {
            long year = take(ChronoField.YEAR_OF_ERA, style);
            put(ChronoField.YEAR, has(ChronoField.ERA) && take(ChronoField.ERA, style) == 0 ? 1 - year : year);
        }
        boolean byMonth = has(ChronoField.MONTH_OF_YEAR) && has(ChronoField.DAY_OF_MONTH);
        if (!has(ChronoField.YEAR) || !byMonth && !has(ChronoField.DAY_OF_YEAR)) {
            return;
        }
        int year = (int) take(ChronoField.YEAR, ResolverStyle.STRICT);
        long month = byMonth ? take(ChronoField.MONTH_OF_YEAR, style) : 1;
        long day = take(byMonth ? ChronoField.DAY_OF_MONTH : ChronoField.DAY_OF_YEAR, style);
        if (style == ResolverStyle.LENIENT) {
            date = LocalDate.ofEpochDay(Moment.epochDay(year, month, day));
        } else if (byMonth) {
            day = style == ResolverStyle.SMART ? Math.min(day, Moment.monthLength(year, (int) month)) : day;
            date = LocalDate.of(year, (int) month, (int) day);
        } else {
            date = LocalDate.ofYearDay(year, (int) day);
        }
    }

    /** Returns the days by which the time runs over, as 24:00 does. */
    private long resolveTime(ResolverStyle style) {
        if (has(ChronoField.CLOCK_HOUR_OF_DAY)) {
            put(ChronoField.HOUR_OF_DAY, clockHour(ChronoField.CLOCK_HOUR_OF_DAY, style));
        }
        if (has(ChronoField.CLOCK_HOUR_OF_AMPM)) {
            put(ChronoField.HOUR_OF_AMPM, clockHour(ChronoField.CLOCK_HOUR_OF_AMPM, style));
        }
        if (has(ChronoField.AMPM_OF_DAY) && has(ChronoField.HOUR_OF_AMPM)) {
            put(ChronoField.HOUR_OF_DAY,
                    12 * take(ChronoField.AMPM_OF_DAY, style) + take(ChronoField.HOUR_OF_AMPM, style));
        }
        if (has(ChronoField.NANO_OF_DAY) || has(ChronoField.MILLI_OF_DAY)) {
            time = LocalTime.ofNanoOfDay(
                    take(ChronoField.NANO_OF_DAY, style) + take(ChronoField.MILLI_OF_DAY, style) * 1_000_000);
        }
        if (time != null || !has(ChronoField.HOUR_OF_DAY)) {
            return 0;
        }
        long hour = take(ChronoField.HOUR_OF_DAY, ResolverStyle.LENIENT);
        Duration withinHour = Duration.ofMinutes(take(ChronoField.MINUTE_OF_HOUR, style))
                .plusSeconds(take(ChronoField.SECOND_OF_MINUTE, style))
                .plusNanos(take(ChronoField.NANO_OF_SECOND, style));
        if (style == ResolverStyle.STRICT || style == ResolverStyle.SMART && !(hour == 24 && withinHour.isZero())) {
            ChronoField.HOUR_OF_DAY.checkValidValue(hour);
        }
        time = LocalTime.MIDNIGHT.plusHours(hour).plusNanos(withinHour.toNanos());
        return withinHour.plusHours(hour).toDays();
    }

    private long clockHour(ChronoField field, ResolverStyle style) {
        long hour = take(field, style == ResolverStyle.SMART && getLong(field) == 0 ? ResolverStyle.LENIENT : style);
        return hour == field.range().getMaximum() ? 0 : hour;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field != null && (has((ChronoField) field) || field.isDateBased() && date != null
                || field.isTimeBased() && time != null);
    }

    @Override
    public long getLong(TemporalField field) {
        if (!isSupported(field)) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
        return has((ChronoField) field) ? values[((ChronoField) field).ordinal()]
                : field.isDateBased() ? date.getLong(field) : time.getLong(field);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (ChronoField field : ChronoField.values()) {
            if (has(field)) {
                text.append(text.length() > 1 ? ", " : "").append(field).append('=').append(getLong(field));
            }
        }
        return text + "},ISO" + (date == null && time == null ? "" : " resolved to ") + (date == null ? "" : date)
                + (date != null && time != null ? "T" : "") + (time == null ? "" : time);
    }
}
