package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import skipflow.runtime.Intrinsics;

/** A deque in a ring buffer. It refuses nulls. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    /** Its length is a power of two, and its free slots are null. */
    private Object[] ring = new Object[16];
    private int head;
    private int size;

    public ArrayDeque() {}

    public ArrayDeque(int capacity) {
        if (capacity > 16) {
            ring = new Object[Integer.highestOneBit(Math.min(capacity, 1 << 30) - 1) * 2];
        }
    }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        for (E element : source) {
            addLast(element);
        }
    }

    private int slot(int offset) {
        return (head + offset) & (ring.length - 1);
    }

    @SuppressWarnings("unchecked")
    private E at(int slot) {
        return (E) ring[slot];
    }

    private void makeRoom(E element) {
        Objects.requireNonNull(element);
        if (size == ring.length) {
            grow();
        }
    }

    private void grow() {
        if (size == 1 << 30) {
            throw new IllegalStateException("Sorry, deque too big");
        }
        Object[] larger = (Object[]) Intrinsics.copyOfRange(ring, head, size * 2);
        Intrinsics.copyElements(ring, 0, larger, size - head, head);
        ring = larger;
        head = 0;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void addFirst(E element) {
        makeRoom(element);
        head = slot(-1);
        ring[head] = element;
        size++;
    }

    public void addLast(E element) {
        makeRoom(element);
        ring[slot(size++)] = element;
    }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public E peekFirst() {
        return at(head);
    }

    public E peekLast() {
        return at(slot(size - 1));
    }

    public E pollFirst() {
        E element = at(head);
        if (element != null) {
            ring[head] = null;
            head = slot(1);
            size--;
        }
        return element;
    }

    public E pollLast() {
        int last = slot(size - 1);
        E element = at(last);
        if (element != null) {
            ring[last] = null;
            size--;
        }
        return element;
    }

    public E getFirst() {
        return Bounds.present(peekFirst());
    }

    public E getLast() {
        return Bounds.present(peekLast());
    }

    public E removeFirst() {
        return Bounds.present(pollFirst());
    }

    public E removeLast() {
        return Bounds.present(pollLast());
    }

    public boolean offer(E element) {
        return add(element);
    }

    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    public void push(E element) {
        addFirst(element);
    }

    public E element() {
        return getFirst();
    }

    public E peek() {
        return peekFirst();
    }

    public E poll() {
        return pollFirst();
    }

    public E pop() {
        return removeFirst();
    }

    public E remove() {
        return removeFirst();
    }

    public boolean removeFirstOccurrence(Object element) {
        return removeFirstMatch(iterator(), element);
    }

    public boolean removeLastOccurrence(Object element) {
        return removeFirstMatch(descendingIterator(), element);
    }

    public void clear() {
        truncate(0);
    }

    private void truncate(int newSize) {
        while (size > newSize) {
            ring[slot(--size)] = null;
        }
    }

    /** Closes the gap from the nearer end. */
    private void removeAt(int offset) {
        if (offset < size / 2) {
            for (int i = offset; i > 0; i--) {
                ring[slot(i)] = ring[slot(i - 1)];
            }
            ring[head] = null;
            head = slot(1);
            size--;
        } else {
            for (int i = offset + 1; i < size; i++) {
                ring[slot(i - 1)] = ring[slot(i)];
            }
            truncate(size - 1);
        }
    }

    boolean removeByMembership(Collection<?> others, boolean member) {
        Objects.requireNonNull(others);
        return removeIf(element -> others.contains(element) == member);
    }

    public boolean removeIf(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<>(this);
        if (!kept.removeIf(filter)) {
            return false;
        }
        truncate(0);
        for (E element : kept) {
            ring[slot(size++)] = element;
        }
        return true;
    }

    public Iterator<E> iterator() {
        return new Walk(1);
    }

    public Iterator<E> descendingIterator() {
        return new Walk(-1);
    }

    @SuppressWarnings("unchecked")
    public ArrayDeque<E> clone() {
        ArrayDeque<E> copy = (ArrayDeque<E>) Intrinsics.cloneObject(this);
        copy.ring = ring.clone();
        return copy;
    }

    /** Notices only the changes that take away a slot it was going to visit. */
    private final class Walk implements Iterator<E> {
        private final Object[] walked = ring;
        private final int direction;
        private int upcoming;
        private int remaining = size;
        private boolean removable;

        Walk(int direction) {
            this.direction = direction;
            upcoming = slot(direction > 0 ? 0 : size - 1);
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (remaining == 0) {
                throw new NoSuchElementException();
            }
            E element = at(upcoming);
            if (element == null || walked != ring) {
                throw new ConcurrentModificationException();
            }
            upcoming = (upcoming + direction) & (ring.length - 1);
            remaining--;
            removable = true;
            return element;
        }

        public void remove() {
            if (!removable) {
                throw new IllegalStateException();
            }
            int offset = (upcoming - direction - head) & (ring.length - 1);
            if (offset >= size) {
                throw new ConcurrentModificationException();
            }
            removeAt(offset);
            upcoming = slot(direction > 0 ? offset : offset - 1);
            removable = false;
        }
    }
}
