package java.util;

/** A live view of a list from its other end. */
final class ReversedList<E> extends AbstractSequentialList<E> {
    private final List<E> base;

    ReversedList(List<E> base) {
        this.base = base;
    }

    @Override
    public List<E> reversed() {
        return base;
    }

    @Override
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

    @Override
    public E get(int index) {
        return base.get(mirrored(index));
    }

    @Override
    public E set(int index, E element) {
        return base.set(mirrored(index), element);
    }

    @Override
    public E remove(int index) {
        return base.remove(mirrored(index));
    }

    @Override
    public void clear() {
        base.clear();
    }

    @Override
    public void sort(Comparator<? super E> order) {
        base.sort(Collections.reverseOrder(order));
    }

    @Override
    public List<E> subList(int from, int to) {
        int size = base.size();
        Bounds.listRange(from, to, size);
        return new ReversedList<>(base.subList(size - to, size - from));
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return mirroredIterator(base, index);
    }

    /** Walks {@code list} backwards, starting {@code index} elements from its end. */
    static <E> ListIterator<E> mirroredIterator(List<E> list, int index) {
        Bounds.position(index, list.size());
        ListIterator<E> inner = list.listIterator(list.size() - index);
        return new ListIterator<E>() {
            private boolean editable;

            @Override
            public boolean hasNext() {
                return inner.hasPrevious();
            }

            @Override
            public boolean hasPrevious() {
                return inner.hasNext();
            }

            @Override
            public int nextIndex() {
                return list.size() - inner.nextIndex();
            }

            @Override
            public int previousIndex() {
                return nextIndex() - 1;
            }

            @Override
            public E next() {
                editable = true;
                return inner.previous();
            }

            @Override
            public E previous() {
                editable = true;
                return inner.next();
            }

            @Override
            public void remove() {
                requireEditable();
                inner.remove();
            }

            @Override
            public void set(E element) {
                requireEditable();
                inner.set(element);
            }

            @Override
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
