package java.util;

/** A live view of a set that refuses every change. */
class ReadOnlySet<E> extends ReadOnlyCollection<E> implements Set<E> {
    ReadOnlySet(Set<E> base) {
        super(base);
    }

    @Override
    public boolean equals(Object other) {
        return other == this || base.equals(other);
    }

    @Override
    public int hashCode() {
        return base.hashCode();
    }

    static final class Sequenced<E> extends ReadOnlySet<E> implements SequencedSet<E> {
        Sequenced(SequencedSet<E> base) {
            super(base);
        }

        @Override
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

        @Override
        public Comparator<? super E> comparator() {
            return sorted.comparator();
        }

        @Override
        public E first() {
            return sorted.first();
        }

        @Override
        public E last() {
            return sorted.last();
        }

        @Override
        public SortedSet<E> subSet(E from, E to) {
            return new Sorted<E>(sorted.subSet(from, to));
        }

        @Override
        public SortedSet<E> headSet(E to) {
            return new Sorted<E>(sorted.headSet(to));
        }

        @Override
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

        @Override
        public E lower(E element) {
            return set.lower(element);
        }

        @Override
        public E floor(E element) {
            return set.floor(element);
        }

        @Override
        public E ceiling(E element) {
            return set.ceiling(element);
        }

        @Override
        public E higher(E element) {
            return set.higher(element);
        }

        @Override
        public E pollFirst() {
            throw new UnsupportedOperationException();
        }

        @Override
        public E pollLast() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterator<E> descendingIterator() {
            return readOnly(set.descendingIterator());
        }

        @Override
        public NavigableSet<E> descendingSet() {
            return new Navigable<E>(set.descendingSet());
        }

        @Override
        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new Navigable<E>(set.subSet(from, fromInclusive, to, toInclusive));
        }

        @Override
        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new Navigable<E>(set.headSet(to, inclusive));
        }

        @Override
        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new Navigable<E>(set.tailSet(from, inclusive));
        }
    }
}
