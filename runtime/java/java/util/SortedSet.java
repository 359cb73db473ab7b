package java.util;

/** A set that keeps its elements in order. */
public interface SortedSet<E> extends Set<E>, SequencedSet<E> {
    Comparator<? super E> comparator();
    SortedSet<E> subSet(E from, E to);
    SortedSet<E> headSet(E to);
    SortedSet<E> tailSet(E from);
    E first();
    E last();

    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
    }

    default E getFirst() {
        return first();
    }

    default E getLast() {
        return last();
    }

    default E removeFirst() {
        E element = first();
        remove(element);
        return element;
    }

    default E removeLast() {
        E element = last();
        remove(element);
        return element;
    }

    default SortedSet<E> reversed() {
        return new ReversedSortedSet<>(this);
    }
}
