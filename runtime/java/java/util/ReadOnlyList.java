package java.util;

import java.util.function.UnaryOperator;

/** A live view of a list that refuses every change. */
class ReadOnlyList<E> extends ReadOnlyCollection<E> implements List<E> {
    private final List<E> list;

    ReadOnlyList(List<E> list) {
        super(list);
        this.list = list;
    }

    @Override
    public E get(int index) {
        return list.get(index);
    }

    @Override
    public int indexOf(Object element) {
        return list.indexOf(element);
    }

    @Override
    public int lastIndexOf(Object element) {
        return list.lastIndexOf(element);
    }

    @Override
    public List<E> subList(int from, int to) {
        return Collections.unmodifiableList(list.subList(from, to));
    }

    @Override
    public boolean equals(Object other) {
        return other == this || list.equals(other);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> added) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    @Override
    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        ListIterator<E> inner = list.listIterator(index);
        return new ListIterator<E>() {
            @Override
            public boolean hasNext() {
                return inner.hasNext();
            }

            @Override
            public boolean hasPrevious() {
                return inner.hasPrevious();
            }

            @Override
            public int nextIndex() {
                return inner.nextIndex();
            }

            @Override
            public int previousIndex() {
                return inner.previousIndex();
            }

            @Override
            public E next() {
                return inner.next();
            }

            @Override
            public E previous() {
                return inner.previous();
            }

            @Override
            public void remove() {
                throw new UnsupportedOperationException();
            }

            @Override
            public void set(E element) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void add(E element) {
                throw new UnsupportedOperationException();
            }
        };
    }

    static final class Indexed<E> extends ReadOnlyList<E> implements RandomAccess {
        Indexed(List<E> list) {
            super(list);
        }
    }
}
