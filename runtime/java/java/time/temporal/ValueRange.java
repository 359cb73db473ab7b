package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;

/** The values that a field can take. Its greatest value may vary, as for the day of a month. */
public final class ValueRange implements Serializable {
    private final long minimum;
    private final long smallestMaximum;
    private final long maximum;

    private ValueRange(long minimum, long smallestMaximum, long maximum) {
        this.minimum = minimum;
        this.smallestMaximum = smallestMaximum;
        this.maximum = maximum;
    }

    public static ValueRange of(long minimum, long maximum) {
        return of(minimum, maximum, maximum);
    }

    public static ValueRange of(long minimum, long smallestMaximum, long maximum) {
        if (minimum > smallestMaximum || smallestMaximum > maximum) {
            throw new IllegalArgumentException("Minimum value must be less than maximum value");
        }
        return new ValueRange(minimum, smallestMaximum, maximum);
    }

    public long getMinimum() {
        return minimum;
    }

    public long getSmallestMaximum() {
        return smallestMaximum;
    }

    public long getMaximum() {
        return maximum;
    }

    public boolean isFixed() {
        return smallestMaximum == maximum;
    }

    public boolean isIntValue() {
        return minimum >= Integer.MIN_VALUE && maximum <= Integer.MAX_VALUE;
    }

    public boolean isValidValue(long value) {
        return value >= minimum && value <= maximum;
    }

    public boolean isValidIntValue(long value) {
        return isIntValue() && isValidValue(value);
    }

    public long checkValidValue(long value, TemporalField field) {
        if (!isValidValue(value)) {
            throw new DateTimeException("Invalid value" + (field == null ? "" : " for " + field) + " (valid values "
                    + this + "): " + value);
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueRange that && minimum == that.minimum && maximum == that.maximum
                && smallestMaximum == that.smallestMaximum;
    }

    @Override
    public int hashCode() {
        return Long.hashCode((minimum * 31 + smallestMaximum) * 31 + maximum);
    }

    @Override
    public String toString() {
        return minimum + " - " + (isFixed() ? "" : smallestMaximum + "/") + maximum;
    }
}
