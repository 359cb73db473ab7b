package java.time.temporal;

/** Extracts something from a date or time. */
@FunctionalInterface
public interface TemporalQuery<R> {
    R queryFrom(TemporalAccessor temporal);
}
