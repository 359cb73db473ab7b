package java.time.temporal;

import java.time.LocalDate;
import skipflow.support.Moment;
import skipflow.support.MomentSource;

/** A date or time whose fields can be read. */
public interface TemporalAccessor extends MomentSource {
    boolean isSupported(TemporalField field);

    long getLong(TemporalField field);

    default ValueRange range(TemporalField field) {
        if (!isSupported(field)) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
        boolean ofMonth = field == ChronoField.DAY_OF_MONTH;
        if ((ofMonth || field == ChronoField.DAY_OF_YEAR) && isSupported(ChronoField.EPOCH_DAY)) {
            LocalDate date = LocalDate.from(this);
            return ValueRange.of(1, ofMonth ? date.lengthOfMonth() : date.lengthOfYear());
        }
        return field.range();
    }

    default int get(TemporalField field) {
        long value = getLong(field);
        if (!field.range().isIntValue()) {
            throw new UnsupportedTemporalTypeException(
                    "Invalid field '" + field + "' for get() method, use getLong() instead");
        }
        return (int) value;
    }

    default <R> R query(TemporalQuery<R> query) {
        return query.queryFrom(this);
    }

    @Override
    default Moment toMoment() {
        boolean hasDate = isSupported(ChronoField.EPOCH_DAY);
        boolean hasTime = isSupported(ChronoField.NANO_OF_DAY);
        int parts = (hasDate ? Moment.DATE : 0) | (hasTime ? Moment.TIME : 0)
                | (isSupported(ChronoField.INSTANT_SECONDS) ? Moment.INSTANT : 0);
        return new Moment(parts, hasDate ? getLong(ChronoField.EPOCH_DAY) : 0,
                hasTime ? getLong(ChronoField.NANO_OF_DAY) : 0);
    }
}
