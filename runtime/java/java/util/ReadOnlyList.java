package java.util;

import java.util.function.UnaryOperator;

/** A live view of a list that refuses every change. */
class ReadOnlyList<E> extends ReadOnlyCollection<E> implements List<E> {
    private final List<E> list;

    ReadOnlyList(List<E> list) {
        super(list);
        this.list = list;
    }

    public E get(int index) {
        return list.get(index);
    }

    public int indexOf(Object element) {
        return list.indexOf(element);
    }

    public int lastIndexOf(Object element) {
        return list.lastIndexOf(element);
    }

    public List<E> subList(int from, int to) {
        return Collections.unmodifiableList(list.subList(from, to));
    }

    public boolean equals(Object other) {
        return other == this || list.equals(other);
    }

    public int hashCode() {
        return list.hashCode();
    }

    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> added) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        ListIterator<E> inner = list.listIterator(index);
        return new ListIterator<E>() {
            public boolean hasNext() {
                return inner.hasNext();
            }

            public boolean hasPrevious() {
                return inner.hasPrevious();
            }

            public int nextIndex() {
                return inner.nextIndex();
            }

            public int previousIndex() {
                return inner.previousIndex();
            }

            public E next() {
                return inner.next();
            }

            public E previous() {
                return inner.previous();
            }

            public void remove() {
                throw new UnsupportedOperationException();
            }

            public void set(E element) {
                throw new UnsupportedOperationException();
            }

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
