package java.util;

/** A position between two elements of a list, which moves both ways and can edit the list. */
public interface ListIterator<E> extends Iterator<E> {
    @Override
    boolean hasNext();

    @Override
    E next();

    boolean hasPrevious();
    E previous();
    int nextIndex();
    int previousIndex();

    @Override
    void remove();

    void set(E element);
    void add(E element);
}
