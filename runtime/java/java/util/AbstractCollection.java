package java.util;

/** A collection defined by its iterator and its size. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}

    @Override
    public abstract Iterator<E> iterator();

    @Override
    public abstract int size();

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean contains(Object wanted) {
        for (E element : this) {
            if (Objects.equals(wanted, element)) {
                return true;
            }
        }
        return false;
    }

    @Override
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

    @Override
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

    @Override
    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    @Override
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

    @Override
    public boolean containsAll(Collection<?> elements) {
        for (Object element : elements) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        boolean changed = false;
        for (E element : elements) {
            changed |= add(element);
        }
        return changed;
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        return removeByMembership(elements, true);
    }

    @Override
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

    @Override
    public void clear() {
        for (Iterator<E> each = iterator(); each.hasNext(); ) {
            each.next();
            each.remove();
        }
    }

    @Override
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
