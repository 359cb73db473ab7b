package java.util;

import java.io.Serializable;
import skipflow.runtime.Intrinsics;

/** The older growable list, whose capacity is part of its behaviour. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() {
        elementData = new Object[10];
    }

    public Vector(int capacity) {
        this(capacity, 0);
    }

    public Vector(int capacity, int increment) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elementData = new Object[capacity];
        capacityIncrement = increment;
    }

    public Vector(Collection<? extends E> source) {
        elementData = Arrays.toObjects(source.toArray());
        elementCount = elementData.length;
    }

    @Override
    public int size() {
        return elementCount;
    }

    public int capacity() {
        return elementData.length;
    }

    public void ensureCapacity(int needed) {
        int capacity = elementData.length;
        if (needed > capacity) {
            elementData = Arrays.copyOf(
                elementData,
                Math.max(needed, capacity + (capacityIncrement > 0 ? capacityIncrement : capacity))
            );
        }
    }

    public void trimToSize() {
        modCount++;
        elementData = Arrays.copyOf(elementData, elementCount);
    }

    public void setSize(int size) {
        ensureCapacity(size);
        for (int i = size; i < elementCount; i++) {
            elementData[i] = null;
        }
        elementCount = size;
        modCount++;
    }

    public void copyInto(Object[] target) {
        System.arraycopy(elementData, 0, target, 0, elementCount);
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(elementData, elementCount);
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return (E) elementData[index];
    }

    /** The older methods word their complaint differently. */
    private int below(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
        }
        return index;
    }

    @Override
    public E get(int index) {
        return at(index);
    }

    public E elementAt(int index) {
        return at(below(index));
    }

    public E firstElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return at(0);
    }

    public E lastElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return at(elementCount - 1);
    }

    @Override
    public E set(int index, E element) {
        E old = at(index);
        elementData[index] = element;
        return old;
    }

    public void setElementAt(E element, int index) {
        elementData[below(index)] = element;
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element, 0) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        return indexOf(element, 0);
    }

    public int indexOf(Object element, int from) {
        for (int i = from; i < elementCount; i++) {
            if (Objects.equals(element, elementData[i])) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int lastIndexOf(Object element) {
        return lastIndexOf(element, elementCount - 1);
    }

    public int lastIndexOf(Object element, int from) {
        if (from >= elementCount) {
            throw new IndexOutOfBoundsException(from + " >= " + elementCount);
        }
        for (int i = from; i >= 0; i--) {
            if (Objects.equals(element, elementData[i])) {
                return i;
            }
        }
        return -1;
    }

    private void append(E element) {
        ensureCapacity(elementCount + 1);
        elementData[elementCount++] = element;
        modCount++;
    }

    @Override
    public boolean add(E element) {
        append(element);
        return true;
    }

    public void addElement(E element) {
        append(element);
    }

    @Override
    public void add(int index, E element) {
        insertElementAt(element, index);
    }

    public void insertElementAt(E element, int index) {
        if (index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        }
        insert(index, new Object[] { element });
    }

    @Override
    public boolean addAll(Collection<? extends E> source) {
        return insert(elementCount, source.toArray());
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> source) {
        return insert(index, source.toArray());
    }

    private boolean insert(int index, Object[] added) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        ensureCapacity(elementCount + added.length);
        Intrinsics.copyElements(elementData, index, elementData, index + added.length, elementCount - index);
        Intrinsics.copyElements(added, 0, elementData, index, added.length);
        elementCount += added.length;
        modCount++;
        return added.length != 0;
    }

    @Override
    public E remove(int index) {
        E old = at(index);
        removeRange(index, index + 1);
        return old;
    }

    public void removeElementAt(int index) {
        if (index < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        removeRange(below(index), index + 1);
    }

    @Override
    public boolean remove(Object element) {
        return removeElement(element);
    }

    public boolean removeElement(Object element) {
        int index = indexOf(element);
        if (index >= 0) {
            removeElementAt(index);
        }
        return index >= 0;
    }

    @Override
    protected void removeRange(int from, int to) {
        System.arraycopy(elementData, to, elementData, from, elementCount - to);
        setSize(elementCount - (to - from));
    }

    @Override
    public void clear() {
        removeAllElements();
    }

    public void removeAllElements() {
        setSize(0);
    }

    @Override
    @SuppressWarnings("unchecked")
    public void sort(Comparator<? super E> order) {
        MergeSort.sort((E[]) elementData, 0, elementCount, order);
        modCount++;
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int position;

            @Override
            public boolean hasMoreElements() {
                return position < elementCount;
            }

            @Override
            public E nextElement() {
                if (position >= elementCount) {
                    throw new NoSuchElementException("Vector Enumeration");
                }
                return at(position++);
            }
        };
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        Vector<E> copy = (Vector<E>) Intrinsics.cloneObject(this);
        copy.elementData = Arrays.copyOf(elementData, elementCount);
        return copy;
    }
}
