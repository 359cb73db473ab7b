package java.time.temporal;

/** A field of a date or time. {@link ChronoField} has all there are. */
public sealed interface TemporalField permits ChronoField {
    ValueRange range();

    boolean isDateBased();

    boolean isTimeBased();
}
