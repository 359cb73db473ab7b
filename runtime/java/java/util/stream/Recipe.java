package java.util.stream;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector made of its functions. Its set of characteristics is built only for a program that asks for it. */
final class Recipe<T, A, R> implements Collector<T, A, R> {
    private final Supplier<A> supplier;
    private final BiConsumer<A, T> accumulator;
    private final BinaryOperator<A> combiner;
    /** Null if the container is the result. */
    private final Function<A, R> finisher;
    private Characteristics[] declared;

    Recipe(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher) {
        this.supplier = supplier;
        this.accumulator = accumulator;
        this.combiner = combiner;
        this.finisher = finisher;
    }

    /** Whether the collector's container is already its result. */
    static boolean isFinished(Collector<?, ?, ?> collector) {
        return collector instanceof Recipe<?, ?, ?> recipe
            ? recipe.finisher == null
            : collector.characteristics().contains(Characteristics.IDENTITY_FINISH);
    }

    Recipe<T, A, R> declaring(Characteristics[] characteristics) {
        declared = characteristics.clone();
        return this;
    }

    @Override
    public Supplier<A> supplier() {
        return supplier;
    }

    @Override
    public BiConsumer<A, T> accumulator() {
        return accumulator;
    }

    @Override
    public BinaryOperator<A> combiner() {
        return combiner;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Function<A, R> finisher() {
        return finisher != null ? finisher : container -> (R) container;
    }

    @Override
    public Set<Characteristics> characteristics() {
        EnumSet<Characteristics> all = EnumSet.noneOf(Characteristics.class);
        if (declared != null) {
            Collections.addAll(all, declared);
        }
        if (finisher == null) {
            all.add(Characteristics.IDENTITY_FINISH);
        }
        return Collections.unmodifiableSet(all);
    }
}
