package java.util.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Makes streams from spliterators. The library makes its own sequential ones through {@code Generated.newStream}, since
 * an analysis that does not follow the flag would otherwise give every program with a stream threads.
 */
public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        Stream<T> stream = new ObjectPipeline<T>(source);
        return parallel ? stream.parallel() : stream;
    }

    public static <T> Stream<T> stream(
        Supplier<? extends Spliterator<T>> supplier,
        int characteristics,
        boolean parallel
    ) {
        Objects.requireNonNull(supplier);
        Stream<T> stream = Stream.of(supplier).<T>flatMap(late -> new ObjectPipeline<>(late.get()));
        return parallel ? stream.parallel() : stream;
    }

    public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
        IntStream stream = new IntPipeline(source);
        return parallel ? stream.parallel() : stream;
    }

    public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
        LongStream stream = new LongPipeline(source);
        return parallel ? stream.parallel() : stream;
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
        DoubleStream stream = new DoublePipeline(source);
        return parallel ? stream.parallel() : stream;
    }

    public static IntStream intStream(
        Supplier<? extends Spliterator.OfInt> supplier,
        int characteristics,
        boolean parallel
    ) {
        Objects.requireNonNull(supplier);
        IntStream stream = Stream.of(supplier).flatMapToInt(late -> new IntPipeline(late.get()));
        return parallel ? stream.parallel() : stream;
    }

    public static LongStream longStream(
        Supplier<? extends Spliterator.OfLong> supplier,
        int characteristics,
        boolean parallel
    ) {
        Objects.requireNonNull(supplier);
        LongStream stream = Stream.of(supplier).flatMapToLong(late -> new LongPipeline(late.get()));
        return parallel ? stream.parallel() : stream;
    }

    public static DoubleStream doubleStream(
        Supplier<? extends Spliterator.OfDouble> supplier,
        int characteristics,
        boolean parallel
    ) {
        Objects.requireNonNull(supplier);
        DoubleStream stream = Stream.of(supplier).flatMapToDouble(late -> new DoublePipeline(late.get()));
        return parallel ? stream.parallel() : stream;
    }

    /** Reads a stream that is not one of the library's through its spliterator. */
    static Cursor<?> cursorOver(BaseStream<?, ?> foreign) {
        if (foreign instanceof IntStream ints) {
            return new IntSource(ints.spliterator());
        } else if (foreign instanceof LongStream longs) {
            return new LongSource(longs.spliterator());
        } else if (foreign instanceof DoubleStream doubles) {
            return new DoubleSource(doubles.spliterator());
        }
        return new ObjectSource<>(foreign.spliterator());
    }

    static final class ObjectSource<T> extends Cursor<T> implements Consumer<T> {
        private final Spliterator<T> source;

        ObjectSource(Spliterator<T> source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(T element) {
            item = element;
        }

        @Override
        boolean advance() {
            return source.tryAdvance(this);
        }

        @Override
        long size() {
            return source.getExactSizeIfKnown();
        }
    }

    static final class IntSource extends Cursor<Integer> implements IntConsumer {
        private final Spliterator.OfInt source;

        IntSource(Spliterator.OfInt source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(int value) {
            emitInt(value);
        }

        @Override
        boolean advance() {
            return source.tryAdvance(this);
        }

        @Override
        long size() {
            return source.getExactSizeIfKnown();
        }
    }

    static final class LongSource extends Cursor<Long> implements LongConsumer {
        private final Spliterator.OfLong source;

        LongSource(Spliterator.OfLong source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(long value) {
            emitLong(value);
        }

        @Override
        boolean advance() {
            return source.tryAdvance(this);
        }

        @Override
        long size() {
            return source.getExactSizeIfKnown();
        }
    }

    static final class DoubleSource extends Cursor<Double> implements DoubleConsumer {
        private final Spliterator.OfDouble source;

        DoubleSource(Spliterator.OfDouble source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        public void accept(double value) {
            emitDouble(value);
        }

        @Override
        boolean advance() {
            return source.tryAdvance(this);
        }

        @Override
        long size() {
            return source.getExactSizeIfKnown();
        }
    }
}
