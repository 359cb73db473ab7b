package java.util;

/** A live view of a set that refuses every change. */
class ReadOnlySet<E> extends ReadOnlyCollection<E> implements Set<E> {
    ReadOnlySet(Set<E> base) {
        super(base);
    }

    public boolean equals(Object other) {
        return other == this || base.equals(other);
    }

    public int hashCode() {
        return base.hashCode();
    }

    static final class Sequenced<E> extends ReadOnlySet<E> implements SequencedSet<E> {
        Sequenced(SequencedSet<E> base) {
            super(base);
        }

        public SequencedSet<E> reversed() {
            return new ReadOnlySet.Sequenced<E>(((SequencedSet<E>) base).reversed());
        }
    }

    static class Sorted<E> extends ReadOnlySet<E> implements SortedSet<E> {
        private final SortedSet<E> sorted;

        Sorted(SortedSet<E> sorted) {
            super(sorted);
            this.sorted = sorted;
        }

        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        public E first() {
            return sorted.first();
        }

        public E last() {
            return sorted.last();
        }

        public SortedSet<E> subSet(E from, E to) {
            return new Sorted<E>(sorted.subSet(from, to));
        }

        public SortedSet<E> headSet(E to) {
            return new Sorted<E>(sorted.headSet(to));
        }

        public SortedSet<E> tailSet(E from) {
            return new Sorted<E>(sorted.tailSet(from));
        }
    }

    static final class Navigable<E> extends Sorted<E> implements NavigableSet<E> {
        private final NavigableSet<E> set;

        Navigable(NavigableSet<E> set) {
            super(set);
            this.set = set;
        }

        public E lower(E element) {
            return set.lower(element);
        }

        public E floor(E element) {
            return set.floor(element);
        }

        public E ceiling(E element) {
            return set.ceiling(element);
        }

        public E higher(E element) {
            return set.higher(element);
        }

        public E pollFirst() {
            throw new UnsupportedOperationException();
        }

        public E pollLast() {
            throw new UnsupportedOperationException();
        }

        public Iterator<E> descendingIterator() {
            return readOnly(set.descendingIterator());
        }

        public NavigableSet<E> descendingSet() {
            return new Navigable<E>(set.descendingSet());
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new Navigable<E>(set.subSet(from, fromInclusive, to, toInclusive));
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new Navigable<E>(set.headSet(to, inclusive));
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new Navigable<E>(set.tailSet(from, inclusive));
        }
    }
}
