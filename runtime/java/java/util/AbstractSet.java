package java.util;

/** A set defined by its iterator and its size. */
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {}

    @Override
    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        try {
            return other instanceof Set<?> that && that.size() == size() && containsAll(that);
        } catch (ClassCastException | NullPointerException foreignElement) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (E element : this) {
            hash += Objects.hashCode(element);
        }
        return hash;
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        if (size() <= elements.size()) {
            return removeByMembership(elements, true);
        }
        boolean changed = false;
        for (Object element : elements) {
            changed |= remove(element);
        }
        return changed;
    }
}
