package java.util;

/** A live view of a stretch of a list. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> parent;
    private final int offset;
    private int size;

    SubList(AbstractList<E> parent, int from, int to) {
        this.parent = parent;
        offset = from;
        size = to - from;
        modCount = parent.modCount;
    }

    public int size() {
        Bounds.unchanged(parent.modCount, modCount);
        if (parent instanceof SubList<?>) {
            parent.size();
        }
        return size;
    }

    private int inParent(int index) {
        if (index < 0 || index >= size) {
            throw Bounds.badIndex(index, size);
        }
        Bounds.unchanged(parent.modCount, modCount);
        return offset + index;
    }

    private void resized(int change) {
        size += change;
        modCount = parent.modCount;
    }

    public E get(int index) {
        return parent.get(inParent(index));
    }

    public E set(int index, E element) {
        return parent.set(inParent(index), element);
    }

    public void add(int index, E element) {
        Bounds.position(index, size());
        parent.add(offset + index, element);
        resized(1);
    }

    public E remove(int index) {
        E element = parent.remove(inParent(index));
        resized(-1);
        return element;
    }

    public boolean addAll(Collection<? extends E> elements) {
        return addAll(size, elements);
    }

    public boolean addAll(int index, Collection<? extends E> elements) {
        Bounds.position(index, size());
        int count = elements.size();
        parent.addAll(offset + index, elements);
        resized(count);
        return count != 0;
    }

    protected void removeRange(int from, int to) {
        Bounds.unchanged(parent.modCount, modCount);
        parent.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        Bounds.position(index, size());
        ListIterator<E> inner = parent.listIterator(offset + index);
        return new ListIterator<E>() {
            public boolean hasNext() {
                return nextIndex() < size;
            }

            public boolean hasPrevious() {
                return nextIndex() > 0;
            }

            public int nextIndex() {
                return inner.nextIndex() - offset;
            }

            public int previousIndex() {
                return nextIndex() - 1;
            }

            public E next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return inner.next();
            }

            public E previous() {
                if (!hasPrevious()) {
                    throw new NoSuchElementException();
                }
                return inner.previous();
            }

            public void remove() {
                inner.remove();
                resized(-1);
            }

            public void set(E element) {
                inner.set(element);
            }

            public void add(E element) {
                inner.add(element);
                resized(1);
            }
        };
    }

    static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> parent, int from, int to) {
            super(parent, from, to);
        }
    }
}
