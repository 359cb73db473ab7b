package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A mutable int. With one thread, every operation is atomic. */
public class AtomicInteger extends Number implements Serializable {
    private int value;

    public AtomicInteger() {}

    public AtomicInteger(int value) {
        this.value = value;
    }

    public final int get() {
        return value;
    }

    public final void set(int replacement) {
        value = replacement;
    }

    public final void lazySet(int replacement) {
        value = replacement;
    }

    public final int getAndSet(int replacement) {
        int old = value;
        value = replacement;
        return old;
    }

    public final int compareAndExchange(int expected, int replacement) {
        return value == expected ? getAndSet(replacement) : value;
    }

    public final boolean compareAndSet(int expected, int replacement) {
        return compareAndExchange(expected, replacement) == expected;
    }

    public final int getAndUpdate(IntUnaryOperator update) {
        return getAndSet(update.applyAsInt(value));
    }

    public final int updateAndGet(IntUnaryOperator update) {
        return (value = update.applyAsInt(value));
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator operator) {
        return getAndSet(operator.applyAsInt(value, operand));
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator operator) {
        return (value = operator.applyAsInt(value, operand));
    }

    public final int getAndIncrement() {
        return value++;
    }

    public final int getAndDecrement() {
        return value--;
    }

    public final int incrementAndGet() {
        return ++value;
    }

    public final int decrementAndGet() {
        return --value;
    }

    public final int getAndAdd(int delta) {
        return getAndSet(value + delta);
    }

    public final int addAndGet(int delta) {
        return (value += delta);
    }

    @Override
    public int intValue() {
        return value;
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
