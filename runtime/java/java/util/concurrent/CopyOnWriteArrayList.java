package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list whose iterators see it as it was when they were made. It is copied only at the first change after that. */
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private ArrayList<E> elements;
    /** Whether an iterator may be reading {@code elements}. */
    private boolean shared;

    public CopyOnWriteArrayList() {
        elements = new ArrayList<>();
    }

    public CopyOnWriteArrayList(Collection<? extends E> source) {
        elements = new ArrayList<>(source);
    }

    public CopyOnWriteArrayList(E[] source) {
        this(Arrays.asList(source));
    }

    private ArrayList<E> writable() {
        if (shared) {
            elements = new ArrayList<>(elements);
            shared = false;
        }
        return elements;
    }

    private int checked(int index) {
        if (index < 0 || index >= size()) {
            throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + size());
        }
        return index;
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public E get(int index) {
        return elements.get(checked(index));
    }

    @Override
    public int indexOf(Object element) {
        return elements.indexOf(element);
    }

    public int indexOf(E element, int from) {
        for (int i = from; i < size(); i++) {
            if (Objects.equals(element, get(i))) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(E element, int from) {
        for (int i = from; i >= 0; i--) {
            if (Objects.equals(element, get(i))) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean contains(Object element) {
        return elements.contains(element);
    }

    @Override
    public E set(int index, E element) {
        return writable().set(checked(index), element);
    }

    @Override
    public void add(int index, E element) {
        writable().add(index, element);
    }

    public boolean addIfAbsent(E element) {
        return !contains(element) && add(element);
    }

    public int addAllAbsent(Collection<? extends E> source) {
        int before = size();
        for (E element : source) {
            addIfAbsent(element);
        }
        return size() - before;
    }

    @Override
    public E remove(int index) {
        return writable().remove(checked(index));
    }

    @Override
    public boolean remove(Object element) {
        return writable().remove(element);
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return writable().removeAll(others);
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return writable().retainAll(others);
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return writable().removeIf(filter);
    }

    @Override
    protected void removeRange(int from, int to) {
        writable().subList(from, to).clear();
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        writable().replaceAll(operator);
    }

    @Override
    public void sort(Comparator<? super E> order) {
        writable().sort(order);
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        shared = true;
        return Collections.unmodifiableList(elements).listIterator(index);
    }

    @Override
    public Object clone() {
        return new CopyOnWriteArrayList<E>(elements);
    }
}
