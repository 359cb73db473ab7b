// The values of java.time and their arithmetic.
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

class DatesAndTimes {
    public static void main(String[] args) {
        LocalDate leap = LocalDate.of(2024, 2, 29);
        for (LocalDate date : List.of(leap, LocalDate.of(1999, 12, 31), LocalDate.of(2024, Month.JANUARY, 31),
                LocalDate.of(2100, 3, 1), LocalDate.of(-1, 1, 1), LocalDate.of(12345, 6, 30))) {
            show(() -> list(date, date.getDayOfWeek(), date.getDayOfYear(), date.toEpochDay(), date.hashCode(),
                    date.plusMonths(1),
                    date.minusYears(1), date.plusDays(366), date.withMonth(2), Period.between(date, leap),
                    Period.between(leap, date),
                    ChronoUnit.MONTHS.between(date, leap), date.until(leap, ChronoUnit.WEEKS), date.compareTo(leap)));
            show(() -> list(date.with(TemporalAdjusters.lastDayOfMonth()),
                    date.with(TemporalAdjusters.next(DayOfWeek.FRIDAY)),
                    date.with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)), date.with(DayOfWeek.SUNDAY),
                    date.with(TemporalAdjusters.previousOrSame(DayOfWeek.THURSDAY)),
                    date.range(ChronoField.DAY_OF_MONTH)));
        }
        show(() -> LocalDate.of(2023, 2, 29));
        show(() -> LocalDate.of(2023, 4, 31));
        show(() -> LocalDate.of(2023, 13, 1));
        show(() -> leap.withDayOfMonth(32));
        show(() -> leap.plus(Duration.ofHours(1)));
        show(() -> leap.get(ChronoField.HOUR_OF_DAY));
        show(() -> LocalTime.of(24, 0));
        show(() -> DayOfWeek.of(8));
        show(() -> leap.datesUntil(leap.plusDays(3)).toList());
        LocalTime time = LocalTime.of(23, 5, 9, 120_000_000);
        show(() -> list(time, time.plusHours(2), time.minusMinutes(2000), time.withNano(1),
                time.truncatedTo(ChronoUnit.HOURS),
                time.get(ChronoField.CLOCK_HOUR_OF_AMPM), Duration.between(time, LocalTime.NOON), LocalTime.MAX,
                time.hashCode()));
        LocalDateTime start = leap.atTime(time);
        LocalDateTime end = LocalDateTime.of(2025, 2, 28, 8, 0);
        show(() -> list(start.plusMinutes(55), start.plus(Period.of(1, 1, 1)), end.minus(Duration.ofDays(2)),
                end.with(time),
                Duration.between(start, end), Duration.between(end, start), start.until(end, ChronoUnit.DAYS),
                end.until(start, ChronoUnit.MONTHS), ChronoUnit.MILLIS.between(end, start), start.isBefore(end)));
        for (Duration duration : List.of(Duration.ZERO, Duration.ofMillis(-500), Duration.ofSeconds(90061, 5000),
                Duration.ofMinutes(-61), Duration.parse("-P1DT2H-3.25S"), Duration.of(3, ChronoUnit.HALF_DAYS))) {
            show(() -> list(duration, duration.toMillis(), duration.toHours(), duration.toMinutesPart(),
                    duration.multipliedBy(-3),
                    duration.dividedBy(7), duration.abs(), duration.truncatedTo(ChronoUnit.MINUTES),
                    duration.hashCode()));
        }
        show(() -> Duration.parse("PT"));
        show(() -> list(Period.parse("P1Y14M2W").normalized(), Period.ZERO, Period.ofDays(3).minusMonths(1).negated()));
        Instant instant = Instant.ofEpochMilli(1709247909120L);
        show(() -> list(instant, Instant.EPOCH.minusNanos(1), instant.plus(1, ChronoUnit.DAYS),
                instant.truncatedTo(ChronoUnit.HOURS),
                Duration.between(Instant.EPOCH, instant), instant.atZone(ZoneOffset.ofHoursMinutes(5, 30)),
                start.toInstant(ZoneOffset.UTC).equals(instant), Instant.parse("2020-01-01T10:00:00Z").toEpochMilli()));
        show(() -> instant.plus(1, ChronoUnit.MONTHS));
        show(() -> list(Month.MAY.plus(10), Month.FEBRUARY.length(true), DayOfWeek.MONDAY.minus(1),
                Year.of(1900).isLeap(),
                Month.MAY.getDisplayName(TextStyle.NARROW, Locale.US), YearMonth.from(leap).plusMonths(11)
                .atEndOfMonth(),
                YearMonth.parse("2020-07"), leap.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
        show(() -> LocalDateTime.now().isAfter(start) && !Instant.now().isBefore(instant));
    }

    static String list(Object... values) {
        return Arrays.toString(values);
    }

    interface Action {
        Object run() throws Exception;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (Exception e) {
            System.out.println(e);
        }
    }
}
