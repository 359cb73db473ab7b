package java.util.stream;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The implementation of {@link IntStream}. */
final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Pipeline<?, ?> previous, Cursor<Integer> cursor) {
        super(previous, cursor);
    }

    IntPipeline(Spliterator.OfInt source) {
        this(null, new StreamSupport.IntSource(source));
    }

    static Cursor<Integer> cursorOver(int[] values) {
        return new Cursor<Integer>() {
            private int position;

            @Override
            boolean advance() {
                return position < values.length && emitInt(values[position++]);
            }

            @Override
            long size() {
                return values.length;
            }
        };
    }

    private static int[] drain(Cursor<Integer> each) {
        Buffer buffer = new Buffer();
        while (each.advance()) {
            buffer.accept(each.intValue());
        }
        return buffer.finish();
    }

    @Override
    IntStream then(Cursor<Integer> stage) {
        return new IntPipeline(this, stage);
    }

    @Override
    public IntStream filter(IntPredicate predicate) {
        return then(
            new Cursor.Stateless<Integer, Integer>(take(predicate)) {
                @Override
                boolean advance() {
                    while (source.advance()) {
                        if (predicate.test(source.intValue())) {
                            return emitLong(source.bits);
                        }
                    }
                    return false;
                }
            }
        );
    }

    @Override
    public IntStream map(IntUnaryOperator mapper) {
        return then(
            new Cursor.Mapping<Integer, Integer>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitInt(mapper.applyAsInt(source.intValue()));
                }
            }
        );
    }

    @Override
    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        return new ObjectPipeline<U>(
            this,
            new Cursor.Mapping<Integer, U>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emit(mapper.apply(source.intValue()));
                }
            }
        );
    }

    @Override
    public LongStream mapToLong(IntToLongFunction mapper) {
        return new LongPipeline(
            this,
            new Cursor.Mapping<Integer, Long>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitLong(mapper.applyAsLong(source.intValue()));
                }
            }
        );
    }

    @Override
    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        return new DoublePipeline(
            this,
            new Cursor.Mapping<Integer, Double>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitDouble(mapper.applyAsDouble(source.intValue()));
                }
            }
        );
    }

    @Override
    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> value);
    }

    @Override
    public LongStream asLongStream() {
        return mapToLong(value -> value);
    }

    @Override
    public Stream<Integer> boxed() {
        return this.<Integer>mapToObj(value -> value);
    }

    @Override
    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return then(Stages.<Integer, Integer>flatten(take(mapper), at -> mapper.apply(at.intValue())));
    }

    @Override
    public IntStream distinct() {
        Set<Integer> seen = new HashSet<>();
        return withState(filter(value -> seen.add(value)));
    }

    @Override
    public IntStream sorted() {
        return then(
            Stages.<Integer>buffered(take(), each -> {
                int[] values = drain(each);
                Arrays.sort(values);
                return cursorOver(values);
            })
        );
    }

    @Override
    public IntStream peek(IntConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    @Override
    public IntStream takeWhile(IntPredicate predicate) {
        return then(Stages.<Integer>takeWhile(take(), onValue(predicate)));
    }

    @Override
    public IntStream dropWhile(IntPredicate predicate) {
        return then(Stages.<Integer>dropWhile(take(), onValue(predicate)));
    }

    private static Predicate<Cursor<Integer>> onValue(IntPredicate predicate) {
        Objects.requireNonNull(predicate);
        return at -> predicate.test(at.intValue());
    }

    @Override
    public void forEach(IntConsumer action) {
        if (isSplit()) {
            Objects.requireNonNull(action);
            forEachPart(part -> part.forEach(action));
            return;
        }
        Cursor<Integer> each = take(action);
        while (each.advance()) {
            action.accept(each.intValue());
        }
    }

    @Override
    public void forEachOrdered(IntConsumer action) {
        Objects.requireNonNull(action);
        for (Cursor<Integer> each = takeInOrder(); each.advance(); ) {
            action.accept(each.intValue());
        }
    }

    @Override
    public int[] toArray() {
        return drain(takeInOrder());
    }

    private static int fold(int result, Cursor<Integer> each, IntBinaryOperator operator) {
        while (each.advance()) {
            result = operator.applyAsInt(result, each.intValue());
        }
        return result;
    }

    @Override
    public int reduce(int identity, IntBinaryOperator operator) {
        if (isSplit()) {
            return this.<Integer>inParts(part -> part.reduce(identity, operator), operator::applyAsInt);
        }
        return fold(identity, take(operator), operator);
    }

    @Override
    public OptionalInt reduce(IntBinaryOperator operator) {
        if (isSplit()) {
            return inParts(part -> part.reduce(operator), (a, b) -> {
                boolean hasBoth = a.isPresent() && b.isPresent();
                return hasBoth ? OptionalInt.of(operator.applyAsInt(a.getAsInt(), b.getAsInt()))
                    : a.isPresent() ? a : b;
            });
        }
        Cursor<Integer> each = take(operator);
        return each.advance() ? OptionalInt.of(fold(each.intValue(), each, operator)) : OptionalInt.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        if (isSplit()) {
            return inParts(part -> part.collect(supplier, accumulator, combiner), (first, second) -> {
                combiner.accept(first, second);
                return first;
            });
        }
        Cursor<Integer> each = take(accumulator);
        R container = supplier.get();
        while (each.advance()) {
            accumulator.accept(container, each.intValue());
        }
        return container;
    }

    @Override
    public int sum() {
        if (isSplit()) {
            return inParts(IntStream::sum, Integer::sum);
        }
        Cursor<Integer> each = take();
        int sum = 0;
        while (each.advance()) {
            sum += each.intValue();
        }
        return sum;
    }

    @Override
    public OptionalDouble average() {
        Cursor<Integer> each = takeInOrder();
        long sum = 0;
        long count = 0;
        for (; each.advance(); count++) {
            sum += each.bits;
        }
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / count);
    }

    @Override
    public OptionalInt min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalInt max() {
        return reduce(Math::max);
    }

    @Override
    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        forEachOrdered(statistics);
        return statistics;
    }

    @Override
    public boolean anyMatch(IntPredicate predicate) {
        return finds(onValue(predicate), true);
    }

    @Override
    public boolean allMatch(IntPredicate predicate) {
        return !finds(onValue(predicate), false);
    }

    @Override
    public boolean noneMatch(IntPredicate predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public OptionalInt findFirst() {
        Cursor<Integer> at = first();
        return at == null ? OptionalInt.empty() : OptionalInt.of(at.intValue());
    }

    @Override
    public OptionalInt findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfInt iterator() {
        return new Values(take());
    }

    @Override
    public Spliterator.OfInt spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    private static final class Values extends Pipeline.Lookahead<Integer> implements PrimitiveIterator.OfInt {
        Values(Cursor<Integer> cursor) {
            super(cursor);
        }

        @Override
        public int nextInt() {
            return step().intValue();
        }
    }

    static final class Buffer implements IntStream.Builder {
        /** Null once finished. */
        private int[] values = new int[8];
        private int count;

        private int[] unfinished() {
            if (values == null) {
                throw new IllegalStateException();
            }
            return values;
        }

        @Override
        public void accept(int value) {
            if (count == unfinished().length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
        }

        int[] finish() {
            int[] all = Arrays.copyOf(unfinished(), count);
            values = null;
            return all;
        }

        @Override
        public IntStream build() {
            return IntStream.of(finish());
        }
    }
}
