package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** A mutable long. With one thread, every operation is atomic. */
public class AtomicLong extends Number implements Serializable {
    private long value;

    public AtomicLong() {}

    public AtomicLong(long value) {
        this.value = value;
    }

    public final long get() {
        return value;
    }

    public final void set(long replacement) {
        value = replacement;
    }

    public final void lazySet(long replacement) {
        value = replacement;
    }

    public final long getAndSet(long replacement) {
        long old = value;
        value = replacement;
        return old;
    }

    public final long compareAndExchange(long expected, long replacement) {
        return value == expected ? getAndSet(replacement) : value;
    }

    public final boolean compareAndSet(long expected, long replacement) {
        return compareAndExchange(expected, replacement) == expected;
    }

    public final long getAndUpdate(LongUnaryOperator update) {
        return getAndSet(update.applyAsLong(value));
    }

    public final long updateAndGet(LongUnaryOperator update) {
        return (value = update.applyAsLong(value));
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator operator) {
        return getAndSet(operator.applyAsLong(value, operand));
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator operator) {
        return (value = operator.applyAsLong(value, operand));
    }

    public final long getAndIncrement() {
        return value++;
    }

    public final long getAndDecrement() {
        return value--;
    }

    public final long incrementAndGet() {
        return ++value;
    }

    public final long decrementAndGet() {
        return --value;
    }

    public final long getAndAdd(long delta) {
        return getAndSet(value + delta);
    }

    public final long addAndGet(long delta) {
        return (value += delta);
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
