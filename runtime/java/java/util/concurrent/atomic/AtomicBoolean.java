package java.util.concurrent.atomic;

import java.io.Serializable;

/** A mutable boolean. With one thread, every operation is atomic. */
public class AtomicBoolean implements Serializable {
    private boolean value;

    public AtomicBoolean() {}

    public AtomicBoolean(boolean value) {
        this.value = value;
    }

    public final boolean get() {
        return value;
    }

    public final void set(boolean replacement) {
        value = replacement;
    }

    public final void lazySet(boolean replacement) {
        value = replacement;
    }

    public final boolean getAndSet(boolean replacement) {
        boolean old = value;
        value = replacement;
        return old;
    }

    public final boolean compareAndExchange(boolean expected, boolean replacement) {
        return value == expected ? getAndSet(replacement) : value;
    }

    public final boolean compareAndSet(boolean expected, boolean replacement) {
        return compareAndExchange(expected, replacement) == expected;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
