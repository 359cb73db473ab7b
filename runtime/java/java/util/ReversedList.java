package java.util;

/** A live view of a list from its other end. */
final class ReversedList<E> extends AbstractSequentialList<E> {
    private final List<E> base;

    ReversedList(List<E> base) {
        this.base = base;
    }

    public List<E> reversed() {
        return base;
    }

    public int size() {
        return base.size();
    }

    private int mirrored(int index) {
        int size = base.size();
        if (index < 0 || index >= size) {
            throw Bounds.badIndex(index, size);
        }
        return size - 1 - index;
    }

    public E get(int index) {
        return base.get(mirrored(index));
    }

    public E set(int index, E element) {
        return base.set(mirrored(index), element);
    }

    public E remove(int index) {
        return base.remove(mirrored(index));
    }

    public void clear() {
        base.clear();
    }

    public void sort(Comparator<? super E> order) {
        base.sort(Collections.reverseOrder(order));
    }

    public List<E> subList(int from, int to) {
        int size = base.size();
        Bounds.listRange(from, to, size);
        return new ReversedList<>(base.subList(size - to, size - from));
    }

    public ListIterator<E> listIterator(int index) {
        return mirroredIterator(base, index);
    }

    /** Walks {@code list} backwards, starting {@code index} elements from its end. */
    static <E> ListIterator<E> mirroredIterator(List<E> list, int index) {
        Bounds.position(index, list.size());
        ListIterator<E> inner = list.listIterator(list.size() - index);
        return new ListIterator<E>() {
            private boolean editable;

            public boolean hasNext() {
                return inner.hasPrevious();
            }

            public boolean hasPrevious() {
                return inner.hasNext();
            }

            public int nextIndex() {
                return list.size() - inner.nextIndex();
            }

            public int previousIndex() {
                return nextIndex() - 1;
            }

            public E next() {
                editable = true;
                return inner.previous();
            }

            public E previous() {
                editable = true;
                return inner.next();
            }

            public void remove() {
                requireEditable();
                inner.remove();
            }

            public void set(E element) {
                requireEditable();
                inner.set(element);
            }

            public void add(E element) {
                inner.add(element);
                inner.previous();
                editable = false;
            }

            private void requireEditable() {
                if (!editable) {
                    throw new IllegalStateException();
                }
            }
        };
    }
}
