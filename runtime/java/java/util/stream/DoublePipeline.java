package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import skipflow.support.CompensatedSum;

/** The implementation of {@link DoubleStream}. */
final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Pipeline<?, ?> previous, Cursor<Double> cursor) {
        super(previous, cursor);
    }

    DoublePipeline(Spliterator.OfDouble source) {
        this(null, new StreamSupport.DoubleSource(source));
    }

    static Cursor<Double> cursorOver(double[] values) {
        return new Cursor<Double>() {
            private int position;

            @Override
            boolean advance() {
                return position < values.length && emitDouble(values[position++]);
            }

            @Override
            long size() {
                return values.length;
            }
        };
    }

    private static double[] drain(Cursor<Double> each) {
        Buffer buffer = new Buffer();
        while (each.advance()) {
            buffer.accept(each.doubleValue());
        }
        return buffer.finish();
    }

    @Override
    DoubleStream then(Cursor<Double> stage) {
        return new DoublePipeline(this, stage);
    }

    @Override
    public DoubleStream filter(DoublePredicate predicate) {
        return then(
            new Cursor.Stateless<Double, Double>(take(predicate)) {
                @Override
                boolean advance() {
                    while (source.advance()) {
                        if (predicate.test(source.doubleValue())) {
                            return emitLong(source.bits);
                        }
                    }
                    return false;
                }
            }
        );
    }

    @Override
    public DoubleStream map(DoubleUnaryOperator mapper) {
        return then(
            new Cursor.Mapping<Double, Double>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitDouble(mapper.applyAsDouble(source.doubleValue()));
                }
            }
        );
    }

    @Override
    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        return new ObjectPipeline<U>(
            this,
            new Cursor.Mapping<Double, U>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emit(mapper.apply(source.doubleValue()));
                }
            }
        );
    }

    @Override
    public IntStream mapToInt(DoubleToIntFunction mapper) {
        return new IntPipeline(
            this,
            new Cursor.Mapping<Double, Integer>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitInt(mapper.applyAsInt(source.doubleValue()));
                }
            }
        );
    }

    @Override
    public LongStream mapToLong(DoubleToLongFunction mapper) {
        return new LongPipeline(
            this,
            new Cursor.Mapping<Double, Long>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitLong(mapper.applyAsLong(source.doubleValue()));
                }
            }
        );
    }

    @Override
    public Stream<Double> boxed() {
        return this.<Double>mapToObj(value -> value);
    }

    @Override
    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return then(Stages.<Double, Double>flatten(take(mapper), at -> mapper.apply(at.doubleValue())));
    }

    @Override
    public DoubleStream distinct() {
        Set<Double> seen = new HashSet<>();
        return withState(filter(value -> seen.add(value)));
    }

    @Override
    public DoubleStream sorted() {
        return then(
            Stages.<Double>buffered(take(), each -> {
                double[] values = drain(each);
                Arrays.sort(values);
                return cursorOver(values);
            })
        );
    }

    @Override
    public DoubleStream peek(DoubleConsumer action) {
        Objects.requireNonNull(action);
        return map(value -> {
            action.accept(value);
            return value;
        });
    }

    @Override
    public DoubleStream takeWhile(DoublePredicate predicate) {
        return then(Stages.<Double>takeWhile(take(), onValue(predicate)));
    }

    @Override
    public DoubleStream dropWhile(DoublePredicate predicate) {
        return then(Stages.<Double>dropWhile(take(), onValue(predicate)));
    }

    private static Predicate<Cursor<Double>> onValue(DoublePredicate predicate) {
        Objects.requireNonNull(predicate);
        return at -> predicate.test(at.doubleValue());
    }

    @Override
    public void forEach(DoubleConsumer action) {
        if (isSplit()) {
            Objects.requireNonNull(action);
            forEachPart(part -> part.forEach(action));
            return;
        }
        Cursor<Double> each = take(action);
        while (each.advance()) {
            action.accept(each.doubleValue());
        }
    }

    @Override
    public void forEachOrdered(DoubleConsumer action) {
        Objects.requireNonNull(action);
        for (Cursor<Double> each = takeInOrder(); each.advance(); ) {
            action.accept(each.doubleValue());
        }
    }

    @Override
    public double[] toArray() {
        return drain(takeInOrder());
    }

    private static double fold(double result, Cursor<Double> each, DoubleBinaryOperator operator) {
        while (each.advance()) {
            result = operator.applyAsDouble(result, each.doubleValue());
        }
        return result;
    }

    @Override
    public double reduce(double identity, DoubleBinaryOperator operator) {
        if (isSplit()) {
            return this.<Double>inParts(part -> part.reduce(identity, operator), operator::applyAsDouble);
        }
        return fold(identity, take(operator), operator);
    }

    @Override
    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        if (isSplit()) {
            return inParts(part -> part.reduce(operator), (a, b) -> {
                boolean hasBoth = a.isPresent() && b.isPresent();
                return hasBoth ? OptionalDouble.of(operator.applyAsDouble(a.getAsDouble(), b.getAsDouble()))
                    : a.isPresent() ? a : b;
            });
        }
        Cursor<Double> each = take(operator);
        return each.advance() ? OptionalDouble.of(fold(each.doubleValue(), each, operator)) : OptionalDouble.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        if (isSplit()) {
            return inParts(part -> part.collect(supplier, accumulator, combiner), (first, second) -> {
                combiner.accept(first, second);
                return first;
            });
        }
        Cursor<Double> each = take(accumulator);
        R container = supplier.get();
        while (each.advance()) {
            accumulator.accept(container, each.doubleValue());
        }
        return container;
    }

    @Override
    public double sum() {
        return total().value();
    }

    @Override
    public OptionalDouble average() {
        CompensatedSum total = total();
        return total.count() == 0 ? OptionalDouble.empty() : OptionalDouble.of(total.average());
    }

    private CompensatedSum total() {
        Cursor<Double> each = takeInOrder();
        CompensatedSum total = new CompensatedSum();
        while (each.advance()) {
            total.add(each.doubleValue());
        }
        return total;
    }

    @Override
    public OptionalDouble min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalDouble max() {
        return reduce(Math::max);
    }

    @Override
    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        forEachOrdered(statistics);
        return statistics;
    }

    @Override
    public boolean anyMatch(DoublePredicate predicate) {
        return finds(onValue(predicate), true);
    }

    @Override
    public boolean allMatch(DoublePredicate predicate) {
        return !finds(onValue(predicate), false);
    }

    @Override
    public boolean noneMatch(DoublePredicate predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public OptionalDouble findFirst() {
        Cursor<Double> at = first();
        return at == null ? OptionalDouble.empty() : OptionalDouble.of(at.doubleValue());
    }

    @Override
    public OptionalDouble findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfDouble iterator() {
        return new Values(take());
    }

    @Override
    public Spliterator.OfDouble spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED);
    }

    private static final class Values extends Pipeline.Lookahead<Double> implements PrimitiveIterator.OfDouble {
        Values(Cursor<Double> cursor) {
            super(cursor);
        }

        @Override
        public double nextDouble() {
            return step().doubleValue();
        }
    }

    static final class Buffer implements DoubleStream.Builder {
        /** Null once finished. */
        private double[] values = new double[8];
        private int count;

        private double[] unfinished() {
            if (values == null) {
                throw new IllegalStateException();
            }
            return values;
        }

        @Override
        public void accept(double value) {
            if (count == unfinished().length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
        }

        double[] finish() {
            double[] all = Arrays.copyOf(unfinished(), count);
            values = null;
            return all;
        }

        @Override
        public DoubleStream build() {
            return DoubleStream.of(finish());
        }
    }
}
