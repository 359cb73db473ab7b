package java.util.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The implementation of {@link LongStream}. */
final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Pipeline<?, ?> previous, Cursor<Long> cursor) {
        super(previous, cursor);
    }

    LongPipeline(Spliterator.OfLong source) {
        this(null, new StreamSupport.LongSource(source));
    }

    static Cursor<Long> cursorOver(long[] values) {
        return new Cursor<Long>() {
            private int position;

            @Override
            boolean advance() {
                return position < values.length && emitLong(values[position++]);
            }

            @Override
            long size() {
                return values.length;
            }
        };
    }

    private static long[] drain(Cursor<Long> each) {
        Buffer buffer = new Buffer();
        while (each.advance()) {
            buffer.accept(each.longValue());
        }
        return buffer.finish();
    }

    @Override
    LongStream then(Cursor<Long> stage) {
        return new LongPipeline(this, stage);
    }

    @Override
    public LongStream filter(LongPredicate predicate) {
        return then(
            new Cursor.Stateless<Long, Long>(take(predicate)) {
                @Override
                boolean advance() {
                    while (source.advance()) {
                        if (predicate.test(source.longValue())) {
                            return emitLong(source.bits);
                        }
                    }
                    return false;
                }
            }
        );
    }

    @Override
    public LongStream map(LongUnaryOperator mapper) {
        return then(
            new Cursor.Mapping<Long, Long>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitLong(mapper.applyAsLong(source.longValue()));
                }
            }
        );
    }

    @Override
    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return new ObjectPipeline<U>(
            this,
            new Cursor.Mapping<Long, U>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emit(mapper.apply(source.longValue()));
                }
            }
        );
    }

    @Override
    public IntStream mapToInt(LongToIntFunction mapper) {
        return new IntPipeline(
            this,
            new Cursor.Mapping<Long, Integer>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitInt(mapper.applyAsInt(source.longValue()));
                }
            }
        );
    }

    @Override
    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return new DoublePipeline(
            this,
            new Cursor.Mapping<Long, Double>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitDouble(mapper.applyAsDouble(source.longValue()));
                }
            }
        );
    }

    @Override
    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    @Override
    public Stream<Long> boxed() {
        return this.<Long>mapToObj(value -> value);
    }

    @Override
    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return then(Stages.<Long, Long>flatten(take(mapper), at -> mapper.apply(at.longValue())));
    }

    @Override
    public LongStream distinct() {
        Set<Long> seen = new HashSet<>();
        return withState(filter(value -> seen.add(value)));
    }

    @Override
    public LongStream sorted() {
        return then(
            Stages.<Long>buffered(take(), each -> {
                long[] values = drain(each);
                Arrays.sort(values);
                return cursorOver(values);
            })
        );
    }

    @Override
    public LongStream peek(LongConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    @Override
    public LongStream takeWhile(LongPredicate predicate) {
        return then(Stages.<Long>takeWhile(take(), onValue(predicate)));
    }

    @Override
    public LongStream dropWhile(LongPredicate predicate) {
        return then(Stages.<Long>dropWhile(take(), onValue(predicate)));
    }

    private static Predicate<Cursor<Long>> onValue(LongPredicate predicate) {
        Objects.requireNonNull(predicate);
        return at -> predicate.test(at.longValue());
    }

    @Override
    public void forEach(LongConsumer action) {
        if (isSplit()) {
            Objects.requireNonNull(action);
            forEachPart(part -> part.forEach(action));
            return;
        }
        Cursor<Long> each = take(action);
        while (each.advance()) {
            action.accept(each.longValue());
        }
    }

    @Override
    public void forEachOrdered(LongConsumer action) {
        Objects.requireNonNull(action);
        for (Cursor<Long> each = takeInOrder(); each.advance(); ) {
            action.accept(each.longValue());
        }
    }

    @Override
    public long[] toArray() {
        return drain(takeInOrder());
    }

    private static long fold(long result, Cursor<Long> each, LongBinaryOperator operator) {
        while (each.advance()) {
            result = operator.applyAsLong(result, each.longValue());
        }
        return result;
    }

    @Override
    public long reduce(long identity, LongBinaryOperator operator) {
        if (isSplit()) {
            return this.<Long>inParts(part -> part.reduce(identity, operator), operator::applyAsLong);
        }
        return fold(identity, take(operator), operator);
    }

    @Override
    public OptionalLong reduce(LongBinaryOperator operator) {
        if (isSplit()) {
            return inParts(part -> part.reduce(operator), (a, b) -> {
                boolean hasBoth = a.isPresent() && b.isPresent();
                return hasBoth ? OptionalLong.of(operator.applyAsLong(a.getAsLong(), b.getAsLong()))
                    : a.isPresent() ? a : b;
            });
        }
        Cursor<Long> each = take(operator);
        return each.advance() ? OptionalLong.of(fold(each.longValue(), each, operator)) : OptionalLong.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        if (isSplit()) {
            return inParts(part -> part.collect(supplier, accumulator, combiner), (first, second) -> {
                combiner.accept(first, second);
                return first;
            });
        }
        Cursor<Long> each = take(accumulator);
        R container = supplier.get();
        while (each.advance()) {
            accumulator.accept(container, each.longValue());
        }
        return container;
    }

    @Override
    public long sum() {
        if (isSplit()) {
            return inParts(LongStream::sum, Long::sum);
        }
        Cursor<Long> each = take();
        long sum = 0;
        while (each.advance()) {
            sum += each.longValue();
        }
        return sum;
    }

    @Override
    public OptionalDouble average() {
        Cursor<Long> each = takeInOrder();
        long sum = 0;
        long count = 0;
        for (; each.advance(); count++) {
            sum += each.bits;
        }
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / count);
    }

    @Override
    public OptionalLong min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalLong max() {
        return reduce(Math::max);
    }

    @Override
    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        forEachOrdered(statistics);
        return statistics;
    }

    @Override
    public boolean anyMatch(LongPredicate predicate) {
        return finds(onValue(predicate), true);
    }

    @Override
    public boolean allMatch(LongPredicate predicate) {
        return !finds(onValue(predicate), false);
    }

    @Override
    public boolean noneMatch(LongPredicate predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public OptionalLong findFirst() {
        Cursor<Long> at = first();
        return at == null ? OptionalLong.empty() : OptionalLong.of(at.longValue());
    }

    @Override
    public OptionalLong findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfLong iterator() {
        return new Values(take());
    }

    @Override
    public Spliterator.OfLong spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    private static final class Values extends Pipeline.Lookahead<Long> implements PrimitiveIterator.OfLong {
        Values(Cursor<Long> cursor) {
            super(cursor);
        }

        @Override
        public long nextLong() {
            return step().longValue();
        }
    }

    static final class Buffer implements LongStream.Builder {
        /** Null once finished. */
        private long[] values = new long[8];
        private int count;

        private long[] unfinished() {
            if (values == null) {
                throw new IllegalStateException();
            }
            return values;
        }

        @Override
        public void accept(long value) {
            if (count == unfinished().length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
        }

        long[] finish() {
            long[] all = Arrays.copyOf(unfinished(), count);
            values = null;
            return all;
        }

        @Override
        public LongStream build() {
            return LongStream.of(finish());
        }
    }
}
