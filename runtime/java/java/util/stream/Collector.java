package java.util.stream;

import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A way to gather the elements of a stream into a container, and to turn that into a result. */
public interface Collector<T, A, R> {
    Supplier<A> supplier();
    BiConsumer<A, T> accumulator();
    BinaryOperator<A> combiner();
    Function<A, R> finisher();
    Set<Characteristics> characteristics();

    static <T, R> Collector<T, R, R> of(
        Supplier<R> supplier,
        BiConsumer<R, T> accumulator,
        BinaryOperator<R> combiner,
        Characteristics... characteristics
    ) {
        return new Recipe<T, R, R>(
            Objects.requireNonNull(supplier),
            Objects.requireNonNull(accumulator),
            Objects.requireNonNull(combiner),
            null
        ).declaring(characteristics);
    }

    static <T, A, R> Collector<T, A, R> of(
        Supplier<A> supplier,
        BiConsumer<A, T> accumulator,
        BinaryOperator<A> combiner,
        Function<A, R> finisher,
        Characteristics... characteristics
    ) {
        return new Recipe<T, A, R>(
            Objects.requireNonNull(supplier),
            Objects.requireNonNull(accumulator),
            Objects.requireNonNull(combiner),
            Objects.requireNonNull(finisher)
        ).declaring(characteristics);
    }

    /** What a stream may assume about a collector. */
    enum Characteristics {
        CONCURRENT,
        UNORDERED,
        IDENTITY_FINISH,
    }
}
