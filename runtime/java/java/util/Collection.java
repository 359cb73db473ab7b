package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import skipflow.runtime.Generated;

/** A group of elements. */
public interface Collection<E> extends Iterable<E> {
    int size();
    boolean isEmpty();
    boolean contains(Object element);

    @Override
    Iterator<E> iterator();

    Object[] toArray();
    <T> T[] toArray(T[] target);
    boolean add(E element);
    boolean remove(Object element);
    boolean containsAll(Collection<?> elements);
    boolean addAll(Collection<? extends E> elements);
    boolean removeAll(Collection<?> elements);
    boolean retainAll(Collection<?> elements);
    void clear();

    @Override
    boolean equals(Object other);

    @Override
    int hashCode();

    default <T> T[] toArray(IntFunction<T[]> generator) {
        return toArray(generator.apply(0));
    }

    default boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        boolean changed = false;
        for (Iterator<E> each = iterator(); each.hasNext(); ) {
            if (filter.test(each.next())) {
                each.remove();
                changed = true;
            }
        }
        return changed;
    }

    @Override
    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, 0);
    }

    default Stream<E> stream() {
        return Generated.newStream(spliterator());
    }

    default Stream<E> parallelStream() {
        return Generated.newStream(spliterator()).parallel();
    }
}
