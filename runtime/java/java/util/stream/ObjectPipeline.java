package java.util.stream;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The implementation of {@link Stream}. */
final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Pipeline<?, ?> previous, Cursor<T> cursor) {
        super(previous, cursor);
    }

    ObjectPipeline(Spliterator<T> source) {
        this(null, new StreamSupport.ObjectSource<T>(source));
    }

    static <T> Stream<T> over(Object[] elements) {
        return new ObjectPipeline<T>(null, ObjectPipeline.<T>cursorOver(elements));
    }

    private static <T> Cursor<T> cursorOver(Object[] elements) {
        return new Cursor<T>() {
            private int position;

            @Override
            @SuppressWarnings("unchecked")
            boolean advance() {
                return position < elements.length && emit((T) elements[position++]);
            }

            @Override
            long size() {
                return elements.length;
            }
        };
    }

    private static <T> ArrayList<T> drain(Cursor<T> each) {
        ArrayList<T> elements = new ArrayList<>();
        while (each.advance()) {
            elements.add(each.item);
        }
        return elements;
    }

    @Override
    Stream<T> then(Cursor<T> stage) {
        return new ObjectPipeline<T>(this, stage);
    }

    @Override
    public Stream<T> filter(Predicate<? super T> predicate) {
        return then(
            new Cursor.Stateless<T, T>(take(predicate)) {
                @Override
                boolean advance() {
                    while (source.advance()) {
                        if (predicate.test(source.item)) {
                            return emit(source.item);
                        }
                    }
                    return false;
                }
            }
        );
    }

    @Override
    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        return new ObjectPipeline<R>(
            this,
            new Cursor.Mapping<T, R>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emit(mapper.apply(source.item));
                }
            }
        );
    }

    @Override
    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return new ObjectPipeline<R>(this, Stages.<T, R>flatten(take(mapper), at -> mapper.apply(at.item)));
    }

    @Override
    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return new IntPipeline(
            this,
            new Cursor.Mapping<T, Integer>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitInt(mapper.applyAsInt(source.item));
                }
            }
        );
    }

    @Override
    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return new IntPipeline(this, Stages.<T, Integer>flatten(take(mapper), at -> mapper.apply(at.item)));
    }

    @Override
    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return new LongPipeline(
            this,
            new Cursor.Mapping<T, Long>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitLong(mapper.applyAsLong(source.item));
                }
            }
        );
    }

    @Override
    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return new LongPipeline(this, Stages.<T, Long>flatten(take(mapper), at -> mapper.apply(at.item)));
    }

    @Override
    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        return new DoublePipeline(
            this,
            new Cursor.Mapping<T, Double>(take(mapper)) {
                @Override
                boolean advance() {
                    return source.advance() && emitDouble(mapper.applyAsDouble(source.item));
                }
            }
        );
    }

    @Override
    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return new DoublePipeline(this, Stages.<T, Double>flatten(take(mapper), at -> mapper.apply(at.item)));
    }

    @Override
    public <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return new ObjectPipeline<R>(this, Gathering.<T, R>of(take(gatherer), gatherer));
    }

    @Override
    public Stream<T> distinct() {
        Set<T> seen = new HashSet<>();
        return withState(filter(seen::add));
    }

    @Override
    public Stream<T> sorted() {
        return sortedBy(null);
    }

    @Override
    public Stream<T> sorted(Comparator<? super T> order) {
        return sortedBy(Objects.requireNonNull(order));
    }

    private Stream<T> sortedBy(Comparator<? super T> order) {
        return then(
            Stages.<T>buffered(take(), each -> {
                ArrayList<T> elements = drain(each);
                elements.sort(order);
                return ObjectPipeline.<T>cursorOver(elements.toArray());
            })
        );
    }

    @Override
    public Stream<T> peek(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return this.<T>map(element -> {
            action.accept(element);
            return element;
        });
    }

    @Override
    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        return then(Stages.<T>takeWhile(take(predicate), at -> predicate.test(at.item)));
    }

    @Override
    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        return then(Stages.<T>dropWhile(take(predicate), at -> predicate.test(at.item)));
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        if (isSplit()) {
            Objects.requireNonNull(action);
            forEachPart(part -> part.forEach(action));
            return;
        }
        Cursor<T> each = take(action);
        while (each.advance()) {
            action.accept(each.item);
        }
    }

    @Override
    public void forEachOrdered(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        for (Cursor<T> each = takeInOrder(); each.advance(); ) {
            action.accept(each.item);
        }
    }

    @Override
    public Object[] toArray() {
        return drain(takeInOrder()).toArray();
    }

    @Override
    public <A> A[] toArray(IntFunction<A[]> generator) {
        Object[] elements = toArray();
        A[] array = generator.apply(elements.length);
        if (array.length != elements.length) {
            throw new IllegalStateException(
                "Begin size " + elements.length + " is not equal to fixed size " + array.length
            );
        }
        System.arraycopy(elements, 0, array, 0, elements.length);
        return array;
    }

    @Override
    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return this.<T>reduce(identity, accumulator, accumulator);
    }

    @Override
    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        if (isSplit()) {
            return inParts(
                part -> part.reduce(accumulator),
                (a, b) -> a.isEmpty() ? b : b.isEmpty() ? a : Optional.of(accumulator.apply(a.get(), b.get()))
            );
        }
        Cursor<T> each = take(accumulator);
        if (!each.advance()) {
            return Optional.empty();
        }
        T result = each.item;
        while (each.advance()) {
            result = accumulator.apply(result, each.item);
        }
        return Optional.of(result);
    }

    @Override
    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        if (isSplit()) {
            return inParts(part -> part.reduce(identity, accumulator, combiner), combiner);
        }
        Cursor<T> each = take(accumulator);
        U result = identity;
        while (each.advance()) {
            result = accumulator.apply(result, each.item);
        }
        return result;
    }

    @Override
    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        if (isSplit()) {
            return inParts(part -> part.collect(supplier, accumulator, combiner), (first, second) -> {
                combiner.accept(first, second);
                return first;
            });
        }
        Cursor<T> each = take(accumulator);
        R container = supplier.get();
        while (each.advance()) {
            accumulator.accept(container, each.item);
        }
        return container;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = isSplit()
            ? inParts(part -> part.collect(collector.supplier(), collector.accumulator(), null), collector.combiner())
            : this.<A>collect(collector.supplier(), collector.accumulator(), null);
        return Recipe.isFinished(collector) ? (R) container : collector.finisher().apply(container);
    }

    @Override
    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>minBy(order));
    }

    @Override
    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.<T>maxBy(order));
    }

    private boolean matches(Predicate<? super T> predicate, boolean wanted) {
        Objects.requireNonNull(predicate);
        return finds(at -> predicate.test(at.item), wanted);
    }

    @Override
    public boolean anyMatch(Predicate<? super T> predicate) {
        return matches(predicate, true);
    }

    @Override
    public boolean allMatch(Predicate<? super T> predicate) {
        return !matches(predicate, false);
    }

    @Override
    public boolean noneMatch(Predicate<? super T> predicate) {
        return !matches(predicate, true);
    }

    @Override
    public Optional<T> findFirst() {
        Cursor<T> at = first();
        return at == null ? Optional.<T>empty() : Optional.<T>of(at.item);
    }

    @Override
    public Optional<T> findAny() {
        return findFirst();
    }

    @Override
    public Iterator<T> iterator() {
        return new Elements<T>(take());
    }

    private static final class Elements<T> extends Pipeline.Lookahead<T> implements Iterator<T> {
        Elements(Cursor<T> cursor) {
            super(cursor);
        }

        @Override
        public T next() {
            return step().item;
        }
    }
}
