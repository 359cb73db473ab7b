package java.util;

import java.util.function.DoubleConsumer;
import skipflow.support.CompensatedSum;

/** The count, compensated sum, least and greatest of double values. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private final CompensatedSum total = new CompensatedSum();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

    public DoubleSummaryStatistics(long count, double min, double max, double sum) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count == 0) {
            return;
        }
        if (min > max) {
            throw new IllegalArgumentException("Minimum greater than maximum");
        }
        if (Double.isNaN(min) != Double.isNaN(max) || Double.isNaN(min) != Double.isNaN(sum)) {
            throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
        }
        total.add(count, sum);
        widen(min, max);
    }

    private void widen(double least, double greatest) {
        min = Math.min(min, least);
        max = Math.max(max, greatest);
    }

    @Override
    public void accept(double value) {
        total.add(value);
        widen(value, value);
    }

    public void combine(DoubleSummaryStatistics other) {
        total.addAll(other.total);
        widen(other.min, other.max);
    }

    public final long getCount() {
        return total.count();
    }

    public final double getSum() {
        return total.value();
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return total.average();
    }

    @Override
    public String toString() {
        return (
            getClass().getSimpleName() +
            String.format(
                "{count=%d, sum=%f, min=%f, average=%f, max=%f}",
                getCount(),
                getSum(),
                min,
                getAverage(),
                max
            )
        );
    }
}
