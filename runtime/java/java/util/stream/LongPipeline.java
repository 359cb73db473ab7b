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

    static Cursor<Long> cursorOver(long[] values) {
        return new Cursor<Long>() {
            private int position;

            boolean advance() {
                return position < values.length && emitLong(values[position++]);
            }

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

    LongStream then(Cursor<Long> stage) {
        return new LongPipeline(this, stage);
    }

    public LongStream filter(LongPredicate predicate) {
        return then(
            new Cursor.Stage<Long, Long>(take(predicate)) {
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

    public LongStream map(LongUnaryOperator mapper) {
        return then(
            new Cursor.Mapping<Long, Long>(take(mapper)) {
                boolean advance() {
                    return source.advance() && emitLong(mapper.applyAsLong(source.longValue()));
                }
            }
        );
    }

    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return new ObjectPipeline<U>(
            this,
            new Cursor.Mapping<Long, U>(take(mapper)) {
                boolean advance() {
                    return source.advance() && emit(mapper.apply(source.longValue()));
                }
            }
        );
    }

    public IntStream mapToInt(LongToIntFunction mapper) {
        return new IntPipeline(
            this,
            new Cursor.Mapping<Long, Integer>(take(mapper)) {
                boolean advance() {
                    return source.advance() && emitInt(mapper.applyAsInt(source.longValue()));
                }
            }
        );
    }

    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return new DoublePipeline(
            this,
            new Cursor.Mapping<Long, Double>(take(mapper)) {
                boolean advance() {
                    return source.advance() && emitDouble(mapper.applyAsDouble(source.longValue()));
                }
            }
        );
    }

    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    public Stream<Long> boxed() {
        return this.<Long>mapToObj(value -> value);
    }

    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return then(Stages.<Long, Long>flatten(take(mapper), at -> mapper.apply(at.longValue())));
    }

    public LongStream distinct() {
        Set<Long> seen = new HashSet<>();
        return filter(value -> seen.add(value));
    }

    public LongStream sorted() {
        return then(
            Stages.<Long>buffered(take(), each -> {
                long[] values = drain(each);
                Arrays.sort(values);
                return cursorOver(values);
            })
        );
    }

    public LongStream peek(LongConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    public LongStream takeWhile(LongPredicate predicate) {
        return then(Stages.<Long>takeWhile(take(), onValue(predicate)));
    }

    public LongStream dropWhile(LongPredicate predicate) {
        return then(Stages.<Long>dropWhile(take(), onValue(predicate)));
    }

    private static Predicate<Cursor<Long>> onValue(LongPredicate predicate) {
        Objects.requireNonNull(predicate);
        return at -> predicate.test(at.longValue());
    }

    public void forEach(LongConsumer action) {
        Cursor<Long> each = take(action);
        while (each.advance()) {
            action.accept(each.longValue());
        }
    }

    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    public long[] toArray() {
        return drain(take());
    }

    private static long fold(long result, Cursor<Long> each, LongBinaryOperator operator) {
        while (each.advance()) {
            result = operator.applyAsLong(result, each.longValue());
        }
        return result;
    }

    public long reduce(long identity, LongBinaryOperator operator) {
        return fold(identity, take(operator), operator);
    }

    public OptionalLong reduce(LongBinaryOperator operator) {
        Cursor<Long> each = take(operator);
        return each.advance() ? OptionalLong.of(fold(each.longValue(), each, operator)) : OptionalLong.empty();
    }

    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Cursor<Long> each = take(accumulator);
        R container = supplier.get();
        while (each.advance()) {
            accumulator.accept(container, each.longValue());
        }
        return container;
    }

    public long sum() {
        Cursor<Long> each = take();
        long sum = 0;
        while (each.advance()) {
            sum += each.longValue();
        }
        return sum;
    }

    public OptionalDouble average() {
        Cursor<Long> each = take();
        long sum = 0;
        long count = 0;
        for (; each.advance(); count++) {
            sum += each.bits;
        }
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / count);
    }

    public OptionalLong min() {
        return reduce(Math::min);
    }

    public OptionalLong max() {
        return reduce(Math::max);
    }

    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    public boolean anyMatch(LongPredicate predicate) {
        return finds(onValue(predicate), true);
    }

    public boolean allMatch(LongPredicate predicate) {
        return !finds(onValue(predicate), false);
    }

    public boolean noneMatch(LongPredicate predicate) {
        return !anyMatch(predicate);
    }

    public OptionalLong findFirst() {
        Cursor<Long> at = first();
        return at == null ? OptionalLong.empty() : OptionalLong.of(at.longValue());
    }

    public OptionalLong findAny() {
        return findFirst();
    }

    public PrimitiveIterator.OfLong iterator() {
        return new Values(take());
    }

    public Spliterator.OfLong spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    private static final class Values extends Pipeline.Lookahead<Long> implements PrimitiveIterator.OfLong {
        Values(Cursor<Long> cursor) {
            super(cursor);
        }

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

        public LongStream build() {
            return LongStream.of(finish());
        }
    }
}
