package java.util;

/** A list defined by its list iterator. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}

    @Override
    public abstract ListIterator<E> listIterator(int index);

    @Override
    public Iterator<E> iterator() {
        return listIterator();
    }

    private ListIterator<E> before(int index) {
        ListIterator<E> cursor = listIterator(index);
        if (!cursor.hasNext()) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return cursor;
    }

    @Override
    public E get(int index) {
        return before(index).next();
    }

    @Override
    public E set(int index, E element) {
        ListIterator<E> cursor = before(index);
        E old = cursor.next();
        cursor.set(element);
        return old;
    }

    @Override
    public void add(int index, E element) {
        listIterator(index).add(element);
    }

    @Override
    public E remove(int index) {
        ListIterator<E> cursor = before(index);
        E old = cursor.next();
        cursor.remove();
        return old;
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean addAll(int index, Collection<? extends E> elements) {
        ListIterator<E> cursor = listIterator(index);
        Object[] added = elements.toArray();
        for (Object element : added) {
            cursor.add((E) element);
        }
        return added.length != 0;
    }
}
