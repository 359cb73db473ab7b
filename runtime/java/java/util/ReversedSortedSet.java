package java.util;

/** A live view from the other end of a sorted set that is not navigable. */
final class ReversedSortedSet<E> extends AbstractSet<E> implements SortedSet<E> {
    private final SortedSet<E> base;
    private final ReversedRange<E> range;

    ReversedSortedSet(SortedSet<E> base) {
        this(base, new ReversedRange<E>(base.comparator(), () -> base));
    }

    private ReversedSortedSet(SortedSet<E> base, ReversedRange<E> range) {
        this.base = base;
        this.range = range;
    }

    @Override
    public Comparator<? super E> comparator() {
        return range.order;
    }

    @Override
    public int size() {
        return range.keys().size();
    }

    @Override
    public boolean contains(Object element) {
        return range.covers(element) && base.contains(element);
    }

    @Override
    public boolean add(E element) {
        return base.add(range.inside(element));
    }

    @Override
    public Iterator<E> iterator() {
        return range.iterator();
    }

    @Override
    public E first() {
        return range.keys().getFirst();
    }

    @Override
    public E last() {
        return range.keys().getLast();
    }

    @Override
    public SortedSet<E> subSet(E from, E to) {
        return tailSet(from).headSet(to);
    }

    @Override
    public SortedSet<E> headSet(E to) {
        return new ReversedSortedSet<E>(base, range.before(to));
    }

    @Override
    public SortedSet<E> tailSet(E from) {
        return new ReversedSortedSet<E>(base, range.from(from));
    }
}
