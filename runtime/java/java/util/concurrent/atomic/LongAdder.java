package java.util.concurrent.atomic;

import java.io.Serializable;

/** A running sum of long values. */
public class LongAdder extends Number implements Serializable {
    private long sum;

    public LongAdder() {}

    public void add(long value) {
        sum += value;
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
    }

    public long sum() {
        return sum;
    }

    public void reset() {
        sum = 0;
    }

    public long sumThenReset() {
        long total = sum;
        sum = 0;
        return total;
    }

    @Override
    public int intValue() {
        return (int) sum;
    }

    @Override
    public long longValue() {
        return sum;
    }

    @Override
    public float floatValue() {
        return sum;
    }

    @Override
    public double doubleValue() {
        return sum;
    }

    @Override
    public String toString() {
        return Long.toString(sum);
    }
}
