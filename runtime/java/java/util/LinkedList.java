package java.util;

import java.io.Serializable;
import skipflow.runtime.Intrinsics;

/** A doubly linked list. */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    /** Closes the ring of nodes. Its element is null, which is what peeking at an empty list gives. */
    private Node<E> anchor = new Node<>(null);
    private int size;

    private static final class Node<E> {
        E element;
        Node<E> previous = this;
        Node<E> next = this;

        Node(E element) {
            this.element = element;
        }
    }

    public LinkedList() {}

    public LinkedList(Collection<? extends E> source) {
        addAll(source);
    }

    private void linkBefore(Node<E> following, E element) {
        Node<E> node = new Node<>(element);
        node.previous = following.previous;
        node.next = following;
        node.previous.next = node;
        following.previous = node;
        size++;
        modCount++;
    }

    /** Leaves the anchor alone. */
    private E unlink(Node<E> node) {
        if (node != anchor) {
            node.previous.next = node.next;
            node.next.previous = node.previous;
            size--;
            modCount++;
        }
        return node.element;
    }

    /** The node at the index, or the anchor for the position at the end. */
    private Node<E> seek(int index) {
        Bounds.position(index, size);
        Node<E> node = anchor;
        if (index < size / 2) {
            for (int i = 0; i <= index; i++) {
                node = node.next;
            }
        } else {
            for (int i = size; i > index; i--) {
                node = node.previous;
            }
        }
        return node;
    }

    private Node<E> nodeAt(int index) {
        if (index == size) {
            throw Bounds.badPosition(index, size);
        }
        return seek(index);
    }

    private Node<E> existing(Node<E> node) {
        if (node == anchor) {
            throw new NoSuchElementException();
        }
        return node;
    }

    public int size() {
        return size;
    }

    public E get(int index) {
        return nodeAt(index).element;
    }

    public E set(int index, E element) {
        Node<E> node = nodeAt(index);
        E old = node.element;
        node.element = element;
        return old;
    }

    public boolean add(E element) {
        linkBefore(anchor, element);
        return true;
    }

    public void add(int index, E element) {
        linkBefore(seek(index), element);
    }

    public boolean addAll(Collection<? extends E> source) {
        return addAll(size, source);
    }

    @SuppressWarnings("unchecked")
    public boolean addAll(int index, Collection<? extends E> source) {
        Node<E> following = seek(index);
        Object[] added = source.toArray();
        for (Object element : added) {
            linkBefore(following, (E) element);
        }
        return added.length != 0;
    }

    public E remove(int index) {
        return unlink(nodeAt(index));
    }

    public void clear() {
        anchor.next = anchor;
        anchor.previous = anchor;
        size = 0;
        modCount++;
    }

    public void addFirst(E element) {
        linkBefore(anchor.next, element);
    }

    public void addLast(E element) {
        linkBefore(anchor, element);
    }

    public E getFirst() {
        return existing(anchor.next).element;
    }

    public E getLast() {
        return existing(anchor.previous).element;
    }

    public E peekFirst() {
        return anchor.next.element;
    }

    public E peekLast() {
        return anchor.previous.element;
    }

    public E removeFirst() {
        return unlink(existing(anchor.next));
    }

    public E removeLast() {
        return unlink(existing(anchor.previous));
    }

    public E pollFirst() {
        return unlink(anchor.next);
    }

    public E pollLast() {
        return unlink(anchor.previous);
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

    public ListIterator<E> listIterator(int index) {
        return new Cursor(index);
    }

    public Iterator<E> descendingIterator() {
        return ReversedList.mirroredIterator(this, 0);
    }

    public LinkedList<E> reversed() {
        return new ReversedLinkedList<>(this);
    }

    @SuppressWarnings("unchecked")
    public Object clone() {
        LinkedList<E> copy = (LinkedList<E>) Intrinsics.cloneObject(this);
        copy.anchor = new Node<>(null);
        copy.size = 0;
        for (E element : this) {
            copy.linkBefore(copy.anchor, element);
        }
        return copy;
    }

    private final class Cursor implements ListIterator<E> {
        private Node<E> upcoming;
        private Node<E> returned;
        private int position;
        private int expected = modCount;

        Cursor(int index) {
            upcoming = seek(index);
            position = index;
        }

        public boolean hasNext() {
            return position < size;
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public E next() {
            Bounds.unchanged(modCount, expected);
            returned = existing(upcoming);
            upcoming = returned.next;
            position++;
            return returned.element;
        }

        public E previous() {
            Bounds.unchanged(modCount, expected);
            returned = existing(upcoming.previous);
            upcoming = returned;
            position--;
            return returned.element;
        }

        private Node<E> editable() {
            Bounds.unchanged(modCount, expected);
            if (returned == null) {
                throw new IllegalStateException();
            }
            return returned;
        }

        public void remove() {
            unlink(editable());
            if (upcoming == returned) {
                upcoming = returned.next;
            } else {
                position--;
            }
            returned = null;
            expected = modCount;
        }

        public void set(E element) {
            editable().element = element;
        }

        public void add(E element) {
            Bounds.unchanged(modCount, expected);
            linkBefore(upcoming, element);
            position++;
            returned = null;
            expected = modCount;
        }
    }
}
