package java.util;

import java.io.Serializable;

/** A list of fixed size that reads and writes through to an array. */
final class ArrayAsList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final E[] elements;

    ArrayAsList(E[] elements) {
        this.elements = Objects.requireNonNull(elements);
    }

    public int size() {
        return elements.length;
    }

    public E get(int index) {
        return elements[index];
    }

    public E set(int index, E element) {
        E old = elements[index];
        elements[index] = element;
        return old;
    }

    public Object[] toArray() {
        return Arrays.toObjects(elements);
    }

    public void sort(Comparator<? super E> order) {
        MergeSort.sort(elements, 0, elements.length, order);
    }
}
