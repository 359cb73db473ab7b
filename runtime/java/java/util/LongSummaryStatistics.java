package java.util;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** The count, sum, least and greatest of long values. */
public class LongSummaryStatistics implements LongConsumer, IntConsumer {
    private long count;
    private long sum;
    private long min = Long.MAX_VALUE;
    private long max = Long.MIN_VALUE;

    public LongSummaryStatistics() {}

    public LongSummaryStatistics(long count, long min, long max, long sum) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count > 0) {
            if (min > max) {
                throw new IllegalArgumentException("Minimum greater than maximum");
            }
            include(count, min, max, sum);
        }
    }

    private void include(long more, long least, long greatest, long total) {
        count += more;
        sum += total;
        min = Math.min(min, least);
        max = Math.max(max, greatest);
    }

    @Override
    public void accept(int value) {
        accept((long) value);
    }

    @Override
    public void accept(long value) {
        include(1, value, value, value);
    }

    public void combine(LongSummaryStatistics other) {
        include(other.count, other.min, other.max, other.sum);
    }

    public final long getCount() {
        return count;
    }

    public final long getSum() {
        return sum;
    }

    public final long getMin() {
        return min;
    }

    public final long getMax() {
        return max;
    }

    public final double getAverage() {
        return count == 0 ? 0 : (double) sum / count;
    }

    @Override
    public String toString() {
        return (
            getClass().getSimpleName() +
            "{count=" +
            count +
            ", sum=" +
            sum +
            ", min=" +
            min +
            ", average=" +
            String.format("%f", getAverage()) +
            ", max=" +
            max +
            "}"
        );
    }
}
