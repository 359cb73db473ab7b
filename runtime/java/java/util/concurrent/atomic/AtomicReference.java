package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A mutable reference. With one thread, every operation is atomic. */
public class AtomicReference<V> implements Serializable {
    private V value;

    public AtomicReference() {}

    public AtomicReference(V value) {
        this.value = value;
    }

    public final V get() {
        return value;
    }

    public final void set(V replacement) {
        value = replacement;
    }

    public final void lazySet(V replacement) {
        value = replacement;
    }

    public final V getAndSet(V replacement) {
        V old = value;
        value = replacement;
        return old;
    }

    public final V compareAndExchange(V expected, V replacement) {
        return value == expected ? getAndSet(replacement) : value;
    }

    public final boolean compareAndSet(V expected, V replacement) {
        return compareAndExchange(expected, replacement) == expected;
    }

    public final V getAndUpdate(UnaryOperator<V> update) {
        return getAndSet(update.apply(value));
    }

    public final V updateAndGet(UnaryOperator<V> update) {
        return (value = update.apply(value));
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> operator) {
        return getAndSet(operator.apply(value, operand));
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> operator) {
        return (value = operator.apply(value, operand));
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
