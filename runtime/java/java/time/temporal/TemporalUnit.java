package java.time.temporal;

import java.time.Duration;

/** A unit of time. {@link ChronoUnit} has all there are. */
public sealed interface TemporalUnit permits ChronoUnit {
    Duration getDuration();

    boolean isDurationEstimated();

    boolean isDateBased();

    boolean isTimeBased();

    long between(Temporal start, Temporal end);
}
