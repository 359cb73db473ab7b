package java.util;

/** A live view of a linked list from its other end. It overrides all that would touch its own, empty, ring. */
final class ReversedLinkedList<E> extends LinkedList<E> {
    private final LinkedList<E> base;
    private final List<E> list;

    ReversedLinkedList(LinkedList<E> base) {
        this.base = base;
        list = new ReversedList<>(base);
    }

    public LinkedList<E> reversed() {
        return base;
    }

    public int size() {
        return base.size();
    }

    public E get(int index) {
        return list.get(index);
    }

    public E set(int index, E element) {
        return list.set(index, element);
    }

    public boolean add(E element) {
        return list.add(element);
    }

    public void add(int index, E element) {
        list.add(index, element);
    }

    public boolean addAll(Collection<? extends E> source) {
        return list.addAll(size(), source);
    }

    public boolean addAll(int index, Collection<? extends E> source) {
        return list.addAll(index, source);
    }

    public E remove(int index) {
        return list.remove(index);
    }

    public void clear() {
        base.clear();
    }

    public ListIterator<E> listIterator(int index) {
        return list.listIterator(index);
    }

    public void addFirst(E element) {
        base.addLast(element);
    }

    public void addLast(E element) {
        base.addFirst(element);
    }

    public E getFirst() {
        return base.getLast();
    }

    public E getLast() {
        return base.getFirst();
    }

    public E peekFirst() {
        return base.peekLast();
    }

    public E peekLast() {
        return base.peekFirst();
    }

    public E removeFirst() {
        return base.removeLast();
    }

    public E removeLast() {
        return base.removeFirst();
    }

    public E pollFirst() {
        return base.pollLast();
    }

    public E pollLast() {
        return base.pollFirst();
    }

    public Object clone() {
        return new LinkedList<E>(this);
    }
}
