package java.util;

/** A collection with a first and a last element. */
public interface SequencedCollection<E> extends Collection<E> {
    SequencedCollection<E> reversed();

    default void addFirst(E element) {
        throw new UnsupportedOperationException();
    }

    default void addLast(E element) {
        throw new UnsupportedOperationException();
    }

    default E getFirst() {
        return iterator().next();
    }

    default E getLast() {
        return reversed().iterator().next();
    }

    default E removeFirst() {
        return takeNext(iterator());
    }

    default E removeLast() {
        return takeNext(reversed().iterator());
    }

    private E takeNext(Iterator<E> each) {
        E element = each.next();
        each.remove();
        return element;
    }
}
