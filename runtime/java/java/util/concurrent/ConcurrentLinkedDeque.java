package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;

/** A linked deque that refuses nulls and may change while it is iterated. */
public class ConcurrentLinkedDeque<E> extends AbstractCollection<E> implements Deque<E>, Serializable {
    /** Closes the ring of nodes. */
    private final Node<E> anchor = new Node<>(null);
    private int size;

    /** A removed node loses its element but keeps its links, so that an iterator can go on from it. */
    private static final class Node<E> {
        E element;
        Node<E> previous = this;
        Node<E> next = this;

        Node(E element) {
            this.element = element;
        }
    }

    public ConcurrentLinkedDeque() {}

    public ConcurrentLinkedDeque(Collection<? extends E> source) {
        addAll(source);
    }

    private void insert(Node<E> previous, E element, Node<E> next) {
        Node<E> node = new Node<E>(Objects.requireNonNull(element));
        node.previous = previous;
        node.next = next;
        previous.next = node;
        next.previous = node;
        size++;
    }

    private E unlink(Node<E> node) {
        E element = node.element;
        if (element != null) {
            node.element = null;
            node.previous.next = node.next;
            node.next.previous = node.previous;
            size--;
        }
        return element;
    }

    private E present(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void addFirst(E element) {
        insert(anchor, element, anchor.next);
    }

    @Override
    public void addLast(E element) {
        insert(anchor.previous, element, anchor);
    }

    @Override
    public boolean add(E element) {
        return offerLast(element);
    }

    @Override
    public boolean offer(E element) {
        return offerLast(element);
    }

    @Override
    public void push(E element) {
        addFirst(element);
    }

    @Override
    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    @Override
    public E getFirst() {
        return present(peekFirst());
    }

    @Override
    public E removeFirst() {
        return present(pollFirst());
    }

    @Override
    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    @Override
    public E getLast() {
        return present(peekLast());
    }

    @Override
    public E removeLast() {
        return present(pollLast());
    }

    @Override
    public E peekFirst() {
        return anchor.next.element;
    }

    @Override
    public E peekLast() {
        return anchor.previous.element;
    }

    @Override
    public E pollFirst() {
        return unlink(anchor.next);
    }

    @Override
    public E pollLast() {
        return unlink(anchor.previous);
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E peek() {
        return peekFirst();
    }

    @Override
    public E poll() {
        return pollFirst();
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public E remove() {
        return removeFirst();
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return remove(Objects.requireNonNull(element));
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return reversed().remove(Objects.requireNonNull(element));
    }

    @Override
    public Iterator<E> iterator() {
        return new Walk(true);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new Walk(false);
    }

    private final class Walk implements Iterator<E> {
        private final boolean forwards;
        private Node<E> upcoming = anchor;
        /** Held apart from its node, as a removal must not take back what {@code hasNext} has promised. */
        private E promised;
        private Node<E> returned;

        Walk(boolean forwards) {
            this.forwards = forwards;
            step();
        }

        private void step() {
            do {
                upcoming = forwards ? upcoming.next : upcoming.previous;
                promised = upcoming.element;
            } while (promised == null && upcoming != anchor);
        }

        @Override
        public boolean hasNext() {
            return promised != null;
        }

        @Override
        public E next() {
            E element = present(promised);
            returned = upcoming;
            step();
            return element;
        }

        @Override
        public void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            unlink(returned);
            returned = null;
        }
    }
}
