package java.util;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** An order on objects. */
@FunctionalInterface
public interface Comparator<T> {
    int compare(T left, T right);

    @Override
    boolean equals(Object other);

    default Comparator<T> reversed() {
        return new ReversedComparator<>(this);
    }

    default Comparator<T> thenComparing(Comparator<? super T> other) {
        Objects.requireNonNull(other);
        return (left, right) -> {
            int order = compare(left, right);
            return order != 0 ? order : other.compare(left, right);
        };
    }

    default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> key, Comparator<? super U> keyOrder) {
        return thenComparing(Comparator.<T, U>comparing(key, keyOrder));
    }

    default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> key) {
        return thenComparing(Comparator.<T, U>comparing(key));
    }

    default Comparator<T> thenComparingInt(ToIntFunction<? super T> key) {
        return thenComparing(Comparator.<T>comparingInt(key));
    }

    default Comparator<T> thenComparingLong(ToLongFunction<? super T> key) {
        return thenComparing(Comparator.<T>comparingLong(key));
    }

    default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
        return thenComparing(Comparator.<T>comparingDouble(key));
    }

    static <T extends Comparable<? super T>> Comparator<T> naturalOrder() {
        return NaturalOrder.instance();
    }

    static <T extends Comparable<? super T>> Comparator<T> reverseOrder() {
        return NaturalOrder.<T>instance().reversed();
    }

    static <T> Comparator<T> nullsFirst(Comparator<? super T> comparator) {
        return placingNulls(-1, comparator);
    }

    static <T> Comparator<T> nullsLast(Comparator<? super T> comparator) {
        return placingNulls(1, comparator);
    }

    private static <T> Comparator<T> placingNulls(int side, Comparator<? super T> comparator) {
        return (left, right) -> {
            if (left == null) {
                return right == null ? 0 : side;
            }
            if (right == null) {
                return -side;
            }
            return comparator == null ? 0 : comparator.compare(left, right);
        };
    }

    static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> key, Comparator<? super U> keyOrder) {
        Objects.requireNonNull(key);
        Objects.requireNonNull(keyOrder);
        return (left, right) -> keyOrder.compare(key.apply(left), key.apply(right));
    }

    static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> key) {
        Objects.requireNonNull(key);
        return (left, right) -> key.apply(left).compareTo(key.apply(right));
    }

    static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key) {
        Objects.requireNonNull(key);
        return (left, right) -> Integer.compare(key.applyAsInt(left), key.applyAsInt(right));
    }

    static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key) {
        Objects.requireNonNull(key);
        return (left, right) -> Long.compare(key.applyAsLong(left), key.applyAsLong(right));
    }

    static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key) {
        Objects.requireNonNull(key);
        return (left, right) -> Double.compare(key.applyAsDouble(left), key.applyAsDouble(right));
    }
}
