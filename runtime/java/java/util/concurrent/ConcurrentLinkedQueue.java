package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Iterator;
import java.util.Queue;

/** A linked queue that refuses nulls and may change while it is iterated. */
public class ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements Queue<E>, Serializable {
    private final ConcurrentLinkedDeque<E> elements = new ConcurrentLinkedDeque<>();

    public ConcurrentLinkedQueue() {}

    public ConcurrentLinkedQueue(Collection<? extends E> source) {
        elements.addAll(source);
    }

    public int size() {
        return elements.size();
    }

    public boolean offer(E element) {
        return elements.offerLast(element);
    }

    public E poll() {
        return elements.pollFirst();
    }

    public E peek() {
        return elements.peekFirst();
    }

    public Iterator<E> iterator() {
        return elements.iterator();
    }
}
