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

    public Comparator<? super K> comparator() {
        return range.order;
    }

    public boolean containsKey(Object key) {
        return range.covers(key) && base.containsKey(key);
    }

    public V get(Object key) {
        return range.covers(key) ? base.get(key) : null;
    }

    public V put(K key, V value) {
        return base.put(range.inside(key), value);
    }

    public K firstKey() {
        return range.keys().getFirst();
    }

    public K lastKey() {
        return range.keys().getLast();
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return tailMap(from).headMap(to);
    }

    public SortedMap<K, V> headMap(K to) {
        return new ReversedSortedMap<K, V>(base, range.before(to));
    }

    public SortedMap<K, V> tailMap(K from) {
        return new ReversedSortedMap<K, V>(base, range.from(from));
    }

    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            public int size() {
                return range.keys().size();
            }

            public Iterator<Entry<K, V>> iterator() {
                return new MappedIterator<K, Entry<K, V>>(range.iterator()) {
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
