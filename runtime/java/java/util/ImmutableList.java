package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The list of {@link List#of}: it refuses nulls, and every change even if it would have no effect. */
final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final Object[] elements;

    private ImmutableList(Object[] elements) {
        this.elements = elements;
    }

    /** Keeps the array. */
    static <E> List<E> of(Object... elements) {
        for (Object element : elements) {
            Objects.requireNonNull(element);
        }
        return new ImmutableList<>(elements);
    }

    public int size() {
        return elements.length;
    }

    @SuppressWarnings("unchecked")
    public E get(int index) {
        int size = elements.length;
        if ((index < 0 || index >= size) && (size == 1 || size == 2)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return (E) elements[index];
    }

    public Iterator<E> iterator() {
        return new ArrayIterator<>(elements);
    }

    public Object[] toArray() {
        return elements.clone();
    }

    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    public int indexOf(Object element) {
        return super.indexOf(Objects.requireNonNull(element));
    }

    public int lastIndexOf(Object element) {
        return super.lastIndexOf(Objects.requireNonNull(element));
    }

    public List<E> subList(int from, int to) {
        Bounds.listRange(from, to, elements.length);
        return new ImmutableList<>(Arrays.copyOfRange(elements, from, to));
    }

    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> added) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> removed) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> retained) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> added) {
        throw new UnsupportedOperationException();
    }

    public E removeFirst() {
        throw new UnsupportedOperationException();
    }

    public E removeLast() {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }
}
