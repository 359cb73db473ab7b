package java.util;

/** What a {@link TreeMap} and its ranges have in common: navigation in terms of the nodes of the tree. */
abstract class TreeView<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    abstract TreeMap<K, V> tree();

    abstract boolean isDescending();

    /** The last or first node in this view's order, or null. */
    abstract TreeNode<K, V> end(boolean last);

    /** The closest node after or before the key in this view's order, or null. */
    abstract TreeNode<K, V> nearest(K key, boolean after, boolean inclusive);

    /** This view, as one that can be narrowed or turned round. */
    abstract TreeRange<K, V> asRange();

    private Entry<K, V> snapshot(TreeNode<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<K, V>(node.key, node.value);
    }

    final K keyOf(TreeNode<K, V> node) {
        return node == null ? null : node.key;
    }

    final TreeNode<K, V> poll(boolean last) {
        TreeNode<K, V> node = end(last);
        if (node != null) {
            tree().unlink(node);
        }
        return node;
    }

    public K firstKey() {
        return Bounds.present(end(false)).key;
    }

    public K lastKey() {
        return Bounds.present(end(true)).key;
    }

    public Entry<K, V> firstEntry() {
        return snapshot(end(false));
    }

    public Entry<K, V> lastEntry() {
        return snapshot(end(true));
    }

    public Entry<K, V> pollFirstEntry() {
        return snapshot(poll(false));
    }

    public Entry<K, V> pollLastEntry() {
        return snapshot(poll(true));
    }

    public Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    public Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    public Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    public Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    public K lowerKey(K key) {
        return keyOf(nearest(key, false, false));
    }

    public K floorKey(K key) {
        return keyOf(nearest(key, false, true));
    }

    public K ceilingKey(K key) {
        return keyOf(nearest(key, true, true));
    }

    public K higherKey(K key) {
        return keyOf(nearest(key, true, false));
    }

    public NavigableMap<K, V> descendingMap() {
        return asRange().turned();
    }

    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return asRange().narrowed(new TreeRange.Limit<K>(from, fromInclusive), new TreeRange.Limit<K>(to, toInclusive));
    }

    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return asRange().narrowed(null, new TreeRange.Limit<K>(to, inclusive));
    }

    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return asRange().narrowed(new TreeRange.Limit<K>(from, inclusive), null);
    }

    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    public Set<K> keySet() {
        return navigableKeySet();
    }

    public NavigableSet<K> navigableKeySet() {
        return new TreeSet<K>(this, false);
    }

    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() {
                return new Walk<Entry<K, V>>(false) {
                    public Entry<K, V> next() {
                        return step();
                    }
                };
            }
        };
    }

    final Iterator<K> keyIterator(boolean backwards) {
        return new Walk<K>(backwards) {
            public K next() {
                return step().key;
            }
        };
    }

    private abstract class Walk<E> implements Iterator<E> {
        private final TreeMap<K, V> tree = tree();
        private final boolean upwards;
        private final TreeNode<K, V> last;
        private TreeNode<K, V> upcoming;
        private TreeNode<K, V> returned;
        private int expected = tree.modCount;

        Walk(boolean backwards) {
            upwards = backwards == isDescending();
            upcoming = end(backwards);
            last = end(!backwards);
        }

        public final boolean hasNext() {
            return upcoming != null;
        }

        final TreeNode<K, V> step() {
            if (upcoming == null) {
                throw new NoSuchElementException();
            }
            Bounds.unchanged(tree.modCount, expected);
            returned = upcoming;
            upcoming = returned == last ? null : returned.neighbour(upwards);
            return returned;
        }

        public final void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            Bounds.unchanged(tree.modCount, expected);
            tree.unlink(returned);
            returned = null;
            expected = tree.modCount;
        }
    }
}
