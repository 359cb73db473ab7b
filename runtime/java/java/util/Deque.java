package java.util;

/** A queue that grows and shrinks at both ends. */
public interface Deque<E> extends Queue<E>, SequencedCollection<E> {
    @Override
    void addFirst(E element);

    @Override
    void addLast(E element);

    boolean offerFirst(E element);
    boolean offerLast(E element);

    @Override
    E removeFirst();

    @Override
    E removeLast();

    E pollFirst();
    E pollLast();

    @Override
    E getFirst();

    @Override
    E getLast();

    E peekFirst();
    E peekLast();
    boolean removeFirstOccurrence(Object element);
    boolean removeLastOccurrence(Object element);
    void push(E element);
    E pop();
    Iterator<E> descendingIterator();

    @Override
    default Deque<E> reversed() {
        return new ReversedDeque<>(this);
    }
}
