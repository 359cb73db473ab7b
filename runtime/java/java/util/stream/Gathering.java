package java.util.stream;

import java.util.LinkedList;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** The stage that runs a gatherer. What that pushes for one element waits here until it is pulled. */
final class Gathering<T, R> extends Cursor.Stage<T, R> {
    private final Gatherer<T, Object, R> gatherer;
    private final LinkedList<R> pending = new LinkedList<>();
    private final Gatherer.Downstream<R> downstream = pending::add;
    private Object state;
    private boolean started;
    private boolean finished;

    record Parts<T, A, R>(
        Supplier<A> initializer,
        Gatherer.Integrator<A, T, R> integrator,
        BinaryOperator<A> combiner,
        BiConsumer<A, Gatherer.Downstream<? super R>> finisher
    ) implements Gatherer<T, A, R> {}

    private Gathering(Cursor<T> source, Gatherer<T, Object, R> gatherer) {
        super(source);
        this.gatherer = gatherer;
    }

    @SuppressWarnings("unchecked")
    private static <T, R> Gatherer<T, Object, R> erased(Gatherer<?, ?, ?> gatherer) {
        return (Gatherer<T, Object, R>) gatherer;
    }

    static <T, R> Cursor<R> of(Cursor<T> source, Gatherer<? super T, ?, R> gatherer) {
        return new Gathering<T, R>(source, Gathering.<T, R>erased(gatherer));
    }

    @Override
    boolean advance() {
        if (!started) {
            state = gatherer.initializer().get();
            started = true;
        }
        while (pending.isEmpty() && !finished) {
            if (!source.advance() || !gatherer.integrator().integrate(state, source.item, downstream)) {
                source.abandon();
                gatherer.finisher().accept(state, downstream);
                finished = true;
            }
        }
        return !pending.isEmpty() && emit(pending.removeFirst());
    }

    static <T, M, R> Gatherer<T, ?, R> compose(
        Gatherer<T, ?, M> firstGatherer,
        Gatherer<? super M, ?, ? extends R> secondGatherer
    ) {
        Gatherer<T, Object, M> first = erased(firstGatherer);
        Gatherer<M, Object, R> second = erased(secondGatherer);
        class Chain {
            final Object firstState = first.initializer().get();
            final Object secondState = second.initializer().get();
            boolean open = true;

            Gatherer.Downstream<M> into(Gatherer.Downstream<? super R> results) {
                return element -> open = open && second.integrator().integrate(secondState, element, results);
            }
        }
        return Gatherer.<T, Chain, R>ofSequential(
            () -> new Chain(),
            (chain, element, results) ->
                first.integrator().integrate(chain.firstState, element, chain.into(results)) && chain.open,
            (chain, results) -> {
                first.finisher().accept(chain.firstState, chain.into(results));
                second.finisher().accept(chain.secondState, results);
            }
        );
    }
}
