package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import skipflow.support.Moment;

/** An amount of time in seconds and nanoseconds. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    private static final long BILLION = Temporals.NANOS_PER_SECOND;

    private final long seconds;
    /** Never negative. */
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        return new Duration(Math.addExact(seconds, Math.floorDiv(nanos, BILLION)),
                (int) Math.floorMod(nanos, BILLION));
    }

    public static Duration ofDays(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 86_400L));
    }

    public Duration plusDays(long amount) {
        return plus(ofDays(amount));
    }

    public Duration minusDays(long amount) {
        return minus(ofDays(amount));
    }

    public static Duration ofHours(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 3600L));
    }

    public Duration plusHours(long amount) {
        return plus(ofHours(amount));
    }

    public Duration minusHours(long amount) {
        return minus(ofHours(amount));
    }

    public static Duration ofMinutes(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 60L));
    }

    public Duration plusMinutes(long amount) {
        return plus(ofMinutes(amount));
    }

    public Duration minusMinutes(long amount) {
        return minus(ofMinutes(amount));
    }

    public static Duration ofSeconds(long amount) {
        return new Duration(amount, 0);
    }

    public Duration plusSeconds(long amount) {
        return plus(ofSeconds(amount));
    }

    public Duration minusSeconds(long amount) {
        return minus(ofSeconds(amount));
    }

    public static Duration ofMillis(long amount) {
        return ofSeconds(amount / 1000, amount % 1000 * 1_000_000);
    }

    public Duration plusMillis(long amount) {
        return plus(ofMillis(amount));
    }

    public Duration minusMillis(long amount) {
        return minus(ofMillis(amount));
    }

    public static Duration ofNanos(long amount) {
        return ofSeconds(0, amount);
    }

    public Duration plusNanos(long amount) {
        return plus(ofNanos(amount));
    }

    public Duration minusNanos(long amount) {
        return minus(ofNanos(amount));
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (unit.isDurationEstimated() && unit != ChronoUnit.DAYS) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration between(Temporal start, Temporal end) {
        if (start instanceof Instant first && end instanceof Instant last) {
            return last.sinceEpoch.minus(first.sinceEpoch);
        }
        long seconds = start.until(end, ChronoUnit.SECONDS);
        return ofSeconds(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration parse(CharSequence text) {
        Matcher parts = Pattern.compile("(?i)([-+]?)P(?=.)(?:([-+]?\\d+)D)?(?:T(?=.)(?:([-+]?\\d+)H)?(?:([-+]?\\d+)M)?"
                + "(?:([-+]?\\d+)(?:[.,](\\d{0,9}))?S)?)?").matcher(text);
        if (!parts.matches()) {
            throw Temporals.unparsable("Duration", text);
        }
        try {
            Duration sum = ofDays(number(parts, 2)).plusHours(number(parts, 3)).plusMinutes(number(parts, 4))
                    .plusSeconds(number(parts, 5));
            if (parts.group(6) != null) {
                long fraction = Long.parseLong((parts.group(6) + "000000000").substring(0, 9));
                sum = sum.plusNanos(parts.group(5).startsWith("-") ? -fraction : fraction);
            }
            return parts.group(1).equals("-") ? sum.negated() : sum;
        } catch (ArithmeticException | NumberFormatException e) {
            throw Temporals.unparsable("Duration: overflow", text);
        }
    }

    static long number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public boolean isPositive() {
        return !isNegative() && !isZero();
    }

    public Duration withSeconds(long seconds) {
        return new Duration(seconds, nanos);
    }

    public Duration withNanos(int nanos) {
        return new Duration(seconds, ChronoField.NANO_OF_SECOND.checkValidIntValue(nanos));
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), (long) nanos + other.nanos);
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration multipliedBy(long factor) {
        return ofSeconds(Math.addExact(Math.multiplyExact(seconds, factor), factor / BILLION * nanos),
                factor % BILLION * nanos);
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        Duration size = abs();
        Duration rest = new Duration(size.seconds % divisor, size.nanos);
        Duration quotient = ofSeconds(size.seconds / divisor, rest.toNanos() / divisor);
        return isNegative() ? quotient.negated() : quotient;
    }

    public long dividedBy(Duration divisor) {
        if (divisor.isZero()) {
            throw new ArithmeticException("Division by zero");
        }
        if (divisor.nanos == 0) {
            return (seconds < 0 && nanos > 0 ? seconds + 1 : seconds) / divisor.seconds;
        }
        boolean dividesSecond = divisor.seconds == 0 && BILLION % divisor.nanos == 0;
        return dividesSecond ? count(BILLION / divisor.nanos) : toNanos() / divisor.toNanos();
    }

    /** How many whole parts there are, of which so many make a second. */
    private long count(long perSecond) {
        int borrowed = seconds < 0 ? 1 : 0;
        return Math.addExact(Math.multiplyExact(seconds + borrowed, perSecond),
                (nanos - borrowed * BILLION) / (BILLION / perSecond));
    }

    public Duration negated() {
        return ZERO.minus(this);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        Temporals.truncationStep(unit);
        return of(dividedBy(unit.getDuration()), unit);
    }

    public long toDays() {
        return seconds / 86_400;
    }

    public long toHours() {
        return seconds / 3600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return count(1000);
    }

    public long toNanos() {
        return count(BILLION);
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1_000_000;
    }

    public int toNanosPart() {
        return nanos;
    }

    @Override
    public long get(TemporalUnit unit) {
        Temporals.supported(unit == ChronoUnit.SECONDS || unit == ChronoUnit.NANOS, unit);
        return unit == ChronoUnit.SECONDS ? seconds : nanos;
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(ChronoUnit.SECONDS, ChronoUnit.NANOS);
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        temporal = seconds == 0 ? temporal : temporal.plus(seconds, ChronoUnit.SECONDS);
        return nanos == 0 ? temporal : temporal.plus(nanos, ChronoUnit.NANOS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return negated().addTo(temporal);
    }

    @Override
    public int compareTo(Duration other) {
        return seconds == other.seconds ? nanos - other.nanos : Long.compare(seconds, other.seconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duration that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    @Override
    public String toString() {
        boolean borrows = seconds < 0 && nanos > 0;
        long whole = borrows ? seconds + 1 : seconds;
        StringBuilder text = new StringBuilder("PT");
        if (whole / 3600 != 0) {
            text.append(whole / 3600).append('H');
        }
        if (whole / 60 % 60 != 0) {
            text.append(whole / 60 % 60).append('M');
        }
        if (whole % 60 != 0 || nanos != 0 || whole == 0) {
            String fraction = Moment.fraction(borrows ? (int) BILLION - nanos : nanos, 1);
            text.append(seconds < 0 ? "-" : "").append(Math.abs(whole % 60)).append(fraction).append('S');
        }
        return text.toString();
    }
}
