package skipflow.support;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import skipflow.runtime.Generated;

/** The values that a supplier gives before its first null, fetched no sooner than needed. */
public final class Sequence<T> implements Iterator<T> {
    private Supplier<T> source;
    private T ahead;

    private Sequence(Supplier<T> source) {
        this.source = source;
    }

    public static <T> Stream<T> stream(Supplier<T> source) {
        Iterator<T> values = new Sequence<>(source);
        return Generated.newStream(Spliterators.spliteratorUnknownSize(values, Spliterator.ORDERED));
    }

    @Override
    public boolean hasNext() {
        if (ahead == null && source != null && (ahead = source.get()) == null) {
            source = null;
        }
        return ahead != null;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        T value = ahead;
        ahead = null;
        return value;
    }
}
