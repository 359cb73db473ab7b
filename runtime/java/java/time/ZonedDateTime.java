package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

/** A date and time in a zone. */
public final class ZonedDateTime implements Temporal, Comparable<ZonedDateTime>, Serializable {
    private final LocalDateTime local;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneId zone) {
        this.local = Objects.requireNonNull(local, "localDateTime");
        this.zone = Objects.requireNonNull(zone, "zone");
    }

    public static ZonedDateTime now() {
        return now(ZoneId.systemDefault());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return ofInstant(Instant.now(), zone);
    }

    public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
        return new ZonedDateTime(local, zone);
    }

    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
        return of(date.atTime(time), zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalDateTime.ofInstant(instant, zone), zone);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public ZoneId getZone() {
        return zone;
    }

    public ZoneOffset getOffset() {
        return ZoneOffset.ofTotalSeconds(zone.offsetSeconds);
    }

    public ZonedDateTime withZoneSameInstant(ZoneId other) {
        return ofInstant(toInstant(), other);
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return local.toLocalTime();
    }

    public Instant toInstant() {
        return local.toInstant(getOffset());
    }

    public long toEpochSecond() {
        return local.toEpochSecond(getOffset());
    }

    public ZonedDateTime truncatedTo(TemporalUnit unit) {
        return of(local.truncatedTo(unit), zone);
    }

    public boolean isAfter(ZonedDateTime other) {
        return toInstant().isAfter(other.toInstant());
    }

    public boolean isBefore(ZonedDateTime other) {
        return toInstant().isBefore(other.toInstant());
    }

    public boolean isEqual(ZonedDateTime other) {
        return toInstant().equals(other.toInstant());
    }

    public int getYear() {
        return local.getYear();
    }

    public int getMonthValue() {
        return local.getMonthValue();
    }

    public Month getMonth() {
        return local.getMonth();
    }

    public int getDayOfMonth() {
        return local.getDayOfMonth();
    }

    public int getDayOfYear() {
        return local.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return local.getDayOfWeek();
    }

    public int getHour() {
        return local.getHour();
    }

    public int getMinute() {
        return local.getMinute();
    }

    public int getSecond() {
        return local.getSecond();
    }

    public int getNano() {
        return local.getNano();
    }

    public ZonedDateTime withYear(int value) {
        return with(ChronoField.YEAR, value);
    }

    public ZonedDateTime withMonth(int value) {
        return with(ChronoField.MONTH_OF_YEAR, value);
    }

    public ZonedDateTime withDayOfMonth(int value) {
        return with(ChronoField.DAY_OF_MONTH, value);
    }

    public ZonedDateTime withDayOfYear(int value) {
        return with(ChronoField.DAY_OF_YEAR, value);
    }

    public ZonedDateTime withHour(int value) {
        return with(ChronoField.HOUR_OF_DAY, value);
    }

    public ZonedDateTime withMinute(int value) {
        return with(ChronoField.MINUTE_OF_HOUR, value);
    }

    public ZonedDateTime withSecond(int value) {
        return with(ChronoField.SECOND_OF_MINUTE, value);
    }

    public ZonedDateTime withNano(int value) {
        return with(ChronoField.NANO_OF_SECOND, value);
    }

    public ZonedDateTime plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public ZonedDateTime minusYears(long amount) {
        return minus(amount, ChronoUnit.YEARS);
    }

    public ZonedDateTime plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public ZonedDateTime minusMonths(long amount) {
        return minus(amount, ChronoUnit.MONTHS);
    }

    public ZonedDateTime plusWeeks(long amount) {
        return plus(amount, ChronoUnit.WEEKS);
    }

    public ZonedDateTime minusWeeks(long amount) {
        return minus(amount, ChronoUnit.WEEKS);
    }

    public ZonedDateTime plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public ZonedDateTime minusDays(long amount) {
        return minus(amount, ChronoUnit.DAYS);
    }

    public ZonedDateTime plusHours(long amount) {
        return plus(amount, ChronoUnit.HOURS);
    }

    public ZonedDateTime minusHours(long amount) {
        return minus(amount, ChronoUnit.HOURS);
    }

    public ZonedDateTime plusMinutes(long amount) {
        return plus(amount, ChronoUnit.MINUTES);
    }

    public ZonedDateTime minusMinutes(long amount) {
        return minus(amount, ChronoUnit.MINUTES);
    }

    public ZonedDateTime plusSeconds(long amount) {
        return plus(amount, ChronoUnit.SECONDS);
    }

    public ZonedDateTime minusSeconds(long amount) {
        return minus(amount, ChronoUnit.SECONDS);
    }

    public ZonedDateTime plusNanos(long amount) {
        return plus(amount, ChronoUnit.NANOS);
    }

    public ZonedDateTime minusNanos(long amount) {
        return minus(amount, ChronoUnit.NANOS);
    }

    @Override
    public ZonedDateTime with(TemporalAdjuster adjuster) {
        return (ZonedDateTime) adjuster.adjustInto(this);
    }

    @Override
    public ZonedDateTime plus(TemporalAmount amount) {
        return (ZonedDateTime) amount.addTo(this);
    }

    @Override
    public ZonedDateTime minus(TemporalAmount amount) {
        return (ZonedDateTime) amount.subtractFrom(this);
    }

    @Override
    public ZonedDateTime minus(long amount, TemporalUnit unit) {
        return plus(Math.negateExact(amount), unit);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field != null;
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return local.isSupported(unit);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == ChronoField.INSTANT_SECONDS ? toEpochSecond()
                : field == ChronoField.OFFSET_SECONDS ? zone.offsetSeconds : local.getLong(field);
    }

    @Override
    public ZonedDateTime with(TemporalField field, long value) {
        return field == ChronoField.INSTANT_SECONDS ? plusSeconds(value - toEpochSecond())
                : of(local.with(field, value), zone);
    }

    @Override
    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        return of(local.plus(amount, unit), zone);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return local.until(LocalDateTime.ofInstant(Instant.from(end), zone), unit);
    }

    @Override
    public int compareTo(ZonedDateTime other) {
        int order = toInstant().compareTo(other.toInstant());
        order = order != 0 ? order : local.compareTo(other.local);
        return order != 0 ? order : zone.getId().compareTo(other.zone.getId());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZonedDateTime that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return local.hashCode() ^ zone.hashCode();
    }

    @Override
    public String toString() {
        return local.toString() + getOffset() + (zone instanceof ZoneOffset ? "" : "[" + zone + "]");
    }
}
