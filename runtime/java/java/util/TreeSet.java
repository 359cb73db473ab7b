package java.util;

import java.io.Serializable;
import skipflow.runtime.Intrinsics;

/** A sorted set, kept as the keys of a {@link TreeMap}. It also serves as the key set of such a map. */
public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    private TreeView<E, ?> map;
    /** False for the key set of a map, which has no value to give a new key. */
    private final boolean growable;

    TreeSet(NavigableMap<E, ?> map, boolean growable) {
        this.map = (TreeView<E, ?>) map;
        this.growable = growable;
    }

    public TreeSet() {
        this(new TreeMap<E, Object>(), true);
    }

    public TreeSet(Comparator<? super E> order) {
        this(new TreeMap<E, Object>(order), true);
    }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    public int size() {
        return map.size();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    public boolean add(E element) {
        if (!growable) {
            throw new UnsupportedOperationException();
        }
        int before = map.tree().modCount;
        map.put(element, null);
        return map.tree().modCount != before;
    }

    public boolean remove(Object element) {
        int before = map.tree().modCount;
        map.remove(element);
        return map.tree().modCount != before;
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.keyIterator(false);
    }

    public Iterator<E> descendingIterator() {
        return map.keyIterator(true);
    }

    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    public E first() {
        return map.firstKey();
    }

    public E last() {
        return map.lastKey();
    }

    public E lower(E element) {
        return map.lowerKey(element);
    }

    public E floor(E element) {
        return map.floorKey(element);
    }

    public E ceiling(E element) {
        return map.ceilingKey(element);
    }

    public E higher(E element) {
        return map.higherKey(element);
    }

    public E pollFirst() {
        return poll(map, false);
    }

    public E pollLast() {
        return poll(map, true);
    }

    private static <E, V> E poll(TreeView<E, V> map, boolean last) {
        return map.keyOf(map.poll(last));
    }

    public NavigableSet<E> descendingSet() {
        return new TreeSet<E>(map.descendingMap(), growable);
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new TreeSet<E>(map.subMap(from, fromInclusive, to, toInclusive), growable);
    }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new TreeSet<E>(map.headMap(to, inclusive), growable);
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new TreeSet<E>(map.tailMap(from, inclusive), growable);
    }

    public SortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    public SortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @SuppressWarnings("unchecked")
    public Object clone() {
        TreeSet<E> copy = (TreeSet<E>) Intrinsics.cloneObject(this);
        copy.map = new TreeMap<E, Object>(map);
        return copy;
    }
}
