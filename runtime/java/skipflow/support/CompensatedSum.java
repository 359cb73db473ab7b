package skipflow.support;

/** A running sum of doubles that carries its rounding error forward, after Kahan. */
public final class CompensatedSum {
    private long count;
    private double sum;
    /** How much too large rounding has made {@code sum}. */
    private double excess;
    /** Compensation turns an infinite sum into NaN; this one stays infinite. */
    private double plainSum;

    public void add(double value) {
        add(1, value);
    }

    /** Adds the total of several values. */
    public void add(long values, double total) {
        count += values;
        plainSum += total;
        accumulate(total);
    }

    public CompensatedSum addAll(CompensatedSum other) {
        count += other.count;
        plainSum += other.plainSum;
        accumulate(other.sum);
        accumulate(-other.excess);
        return this;
    }

    private void accumulate(double value) {
        double corrected = value - excess;
        double rounded = sum + corrected;
        excess = rounded - sum - corrected;
        sum = rounded;
    }

    public long count() {
        return count;
    }

    public double value() {
        double total = sum - excess;
        return Double.isNaN(total) && Double.isInfinite(plainSum) ? plainSum : total;
    }

    /** Zero if there are no values. */
    public double average() {
        return count == 0 ? 0 : value() / count;
    }
}
