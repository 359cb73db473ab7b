package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** A source of elements that knows some facts about them; streams are built on it. */
public interface Spliterator<T> {
    int DISTINCT = 0x1;
    int SORTED = 0x4;
    int ORDERED = 0x10;
    int SIZED = 0x40;
    int NONNULL = 0x100;
    int IMMUTABLE = 0x400;
    int CONCURRENT = 0x1000;
    int SUBSIZED = 0x4000;
    boolean tryAdvance(Consumer<? super T> action);
    Spliterator<T> trySplit();
    long estimateSize();
    int characteristics();

    default void forEachRemaining(Consumer<? super T> action) {
        while (tryAdvance(action)) {}
    }

    default long getExactSizeIfKnown() {
        return hasCharacteristics(SIZED) ? estimateSize() : -1;
    }

    default boolean hasCharacteristics(int wanted) {
        return (characteristics() & wanted) == wanted;
    }

    default Comparator<? super T> getComparator() {
        throw new IllegalStateException();
    }

    interface OfPrimitive<T, C, S extends OfPrimitive<T, C, S>> extends Spliterator<T> {
        @Override
        S trySplit();

        boolean tryAdvance(C action);

        default void forEachRemaining(C action) {
            while (tryAdvance(action)) {}
        }
    }

    interface OfInt extends OfPrimitive<Integer, IntConsumer, OfInt> {
        @Override
        OfInt trySplit();

        @Override
        boolean tryAdvance(IntConsumer action);

        @Override
        default void forEachRemaining(IntConsumer action) {
            while (tryAdvance(action)) {}
        }

        @Override
        default boolean tryAdvance(Consumer<? super Integer> action) {
            IntConsumer boxing = action::accept;
            return tryAdvance(boxing);
        }

        @Override
        default void forEachRemaining(Consumer<? super Integer> action) {
            IntConsumer boxing = action::accept;
            forEachRemaining(boxing);
        }
    }

    interface OfLong extends OfPrimitive<Long, LongConsumer, OfLong> {
        @Override
        OfLong trySplit();

        @Override
        boolean tryAdvance(LongConsumer action);

        @Override
        default void forEachRemaining(LongConsumer action) {
            while (tryAdvance(action)) {}
        }

        @Override
        default boolean tryAdvance(Consumer<? super Long> action) {
            LongConsumer boxing = action::accept;
            return tryAdvance(boxing);
        }

        @Override
        default void forEachRemaining(Consumer<? super Long> action) {
            LongConsumer boxing = action::accept;
            forEachRemaining(boxing);
        }
    }

    interface OfDouble extends OfPrimitive<Double, DoubleConsumer, OfDouble> {
        @Override
        OfDouble trySplit();

        @Override
        boolean tryAdvance(DoubleConsumer action);

        @Override
        default void forEachRemaining(DoubleConsumer action) {
            while (tryAdvance(action)) {}
        }

        @Override
        default boolean tryAdvance(Consumer<? super Double> action) {
            DoubleConsumer boxing = action::accept;
            return tryAdvance(boxing);
        }

        @Override
        default void forEachRemaining(Consumer<? super Double> action) {
            DoubleConsumer boxing = action::accept;
            forEachRemaining(boxing);
        }
    }
}
