package java.util;

/** A queue defined by {@code offer}, {@code poll} and {@code peek}. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {}

    @Override
    public boolean add(E element) {
        if (!offer(element)) {
            throw new IllegalStateException("Queue full");
        }
        return true;
    }

    @Override
    public E remove() {
        return Bounds.present(poll());
    }

    @Override
    public E element() {
        return Bounds.present(peek());
    }

    @Override
    public void clear() {
        while (poll() != null) {}
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        if (elements == this) {
            throw new IllegalArgumentException();
        }
        return super.addAll(elements);
    }
}
