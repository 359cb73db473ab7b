package java.util;

/** Reads an array from start to end. */
final class ArrayIterator<E> implements Iterator<E> {
    private final Object[] elements;
    private int position;

    ArrayIterator(Object[] elements) {
        this.elements = elements;
    }

    @Override
    public boolean hasNext() {
        return position < elements.length;
    }

    @Override
    @SuppressWarnings("unchecked")
    public E next() {
        if (position >= elements.length) {
            throw new NoSuchElementException();
        }
        return (E) elements[position++];
    }
}
