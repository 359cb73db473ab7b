package java.util;

/** Yields something derived from each element of another iterator. */
abstract class MappedIterator<S, E> implements Iterator<E> {
    private final Iterator<? extends S> source;

    MappedIterator(Iterator<? extends S> source) {
        this.source = source;
    }

    abstract E map(S element);

    @Override
    public boolean hasNext() {
        return source.hasNext();
    }

    @Override
    public E next() {
        return map(source.next());
    }

    @Override
    public void remove() {
        source.remove();
    }
}
