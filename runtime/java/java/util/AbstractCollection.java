package java.util;

/** A collection defined by its iterator and its size. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    public abstract Iterator<E> iterator();

    public abstract int size();

    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object wanted) {
        for (E element : this) {
            if (Objects.equals(wanted, element)) {
                return true;
            }
        }
        return false;
    }

    public Object[] toArray() {
        Object[] elements = new Object[size()];
        int count = 0;
        for (E element : this) {
            if (count == elements.length) {
                elements = Arrays.copyOf(elements, count * 2 + 1);
            }
            elements[count++] = element;
        }
        return count == elements.length ? elements : Arrays.copyOf(elements, count);
    }

    @SuppressWarnings("unchecked")
    public <T> T[] toArray(T[] target) {
        Object[] elements = toArray();
        int count = elements.length;
        T[] result = target.length < count ? Arrays.copyOf(target, count) : target;
        for (int i = 0; i < count; i++) {
            result[i] = (T) elements[i];
        }
        if (result.length > count) {
            result[count] = null;
        }
        return result;
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object element) {
        return removeFirstMatch(iterator(), element);
    }

    static boolean removeFirstMatch(Iterator<?> each, Object element) {
        while (each.hasNext()) {
            if (Objects.equals(element, each.next())) {
                each.remove();
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(Collection<?> elements) {
        for (Object element : elements) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> elements) {
        boolean changed = false;
        for (E element : elements) {
            changed |= add(element);
        }
        return changed;
    }

    public boolean removeAll(Collection<?> elements) {
        return removeByMembership(elements, true);
    }

    public boolean retainAll(Collection<?> elements) {
        return removeByMembership(elements, false);
    }

    boolean removeByMembership(Collection<?> elements, boolean member) {
        Objects.requireNonNull(elements);
        boolean changed = false;
        for (Iterator<E> each = iterator(); each.hasNext(); ) {
            if (elements.contains(each.next()) == member) {
                each.remove();
                changed = true;
            }
        }
        return changed;
    }

    public void clear() {
        for (Iterator<E> each = iterator(); each.hasNext(); ) {
            each.next();
            each.remove();
        }
    }

    public String toString() {
        StringBuilder text = new StringBuilder().append('[');
        String separator = "";
        for (E element : this) {
            text.append(separator).append(element == this ? "(this Collection)" : String.valueOf(element));
            separator = ", ";
        }
        return text.append(']').toString();
    }
}
