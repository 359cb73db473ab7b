package java.util;

/** Yields something derived from each element of another iterator. */
abstract class MappedIterator<S, E> implements Iterator<E> {
    private final Iterator<? extends S> source;

    MappedIterator(Iterator<? extends S> source) {
        this.source = source;
    }

    abstract E map(S element);

    public boolean hasNext() {
        return source.hasNext();
    }

    public E next() {
        return map(source.next());
    }

    public void remove() {
        source.remove();
    }
}
