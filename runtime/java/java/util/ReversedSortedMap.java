package java.util;

/** A live view from the other end of a sorted map that is not navigable. */
final class ReversedSortedMap<K, V> extends AbstractMap<K, V> implements SortedMap<K, V> {
    private final SortedMap<K, V> base;
    private final ReversedRange<K> range;

    ReversedSortedMap(SortedMap<K, V> base) {
        this(base, new ReversedRange<K>(base.comparator(), () -> base.keySet()));
    }

    private ReversedSortedMap(SortedMap<K, V> base, ReversedRange<K> range) {
        this.base = base;
        this.range = range;
    }

    @Override
    public Comparator<? super K> comparator() {
        return range.order;
    }

    @Override
    public boolean containsKey(Object key) {
        return range.covers(key) && base.containsKey(key);
    }

    @Override
    public V get(Object key) {
        return range.covers(key) ? base.get(key) : null;
    }

    @Override
    public V put(K key, V value) {
        return base.put(range.inside(key), value);
    }

    @Override
    public K firstKey() {
        return range.keys().getFirst();
    }

    @Override
    public K lastKey() {
        return range.keys().getLast();
    }

    @Override
    public SortedMap<K, V> subMap(K from, K to) {
        return tailMap(from).headMap(to);
    }

    @Override
    public SortedMap<K, V> headMap(K to) {
        return new ReversedSortedMap<K, V>(base, range.before(to));
    }

    @Override
    public SortedMap<K, V> tailMap(K from) {
        return new ReversedSortedMap<K, V>(base, range.from(from));
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            @Override
            public int size() {
                return range.keys().size();
            }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new MappedIterator<K, Entry<K, V>>(range.iterator()) {
                    @Override
                    Entry<K, V> map(K key) {
                        return entryFor(key);
                    }
                };
            }
        };
    }

    private Entry<K, V> entryFor(K present) {
        return base.tailMap(present).entrySet().iterator().next();
    }
}
