package java.util;

import java.io.Serializable;

/** A hash set that iterates in the order of insertion. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {
    public LinkedHashSet() {
        super(new LinkedHashMap<E, Object>(), null);
    }

    public LinkedHashSet(int capacity) {
        super(new LinkedHashMap<E, Object>(capacity), null);
    }

    public LinkedHashSet(int capacity, float loadFactor) {
        super(new LinkedHashMap<E, Object>(capacity, loadFactor), null);
    }

    public LinkedHashSet(Collection<? extends E> source) {
        super(new LinkedHashMap<E, Object>(), Objects.requireNonNull(source));
    }

    public static <T> LinkedHashSet<T> newLinkedHashSet(int elements) {
        return new LinkedHashSet<>(HashMap.capacityFor(elements, "elements"));
    }

    private LinkedHashMap<E, Object> links() {
        return (LinkedHashMap<E, Object>) map;
    }

    @Override
    public void addFirst(E element) {
        links().putFirst(element, null);
    }

    @Override
    public void addLast(E element) {
        links().putLast(element, null);
    }

    @Override
    public SequencedSet<E> reversed() {
        return new SetFromMap.Sequenced<E, Object>(links().reversed(), null);
    }
}
