package java.util;

/** A hash map that iterates in the order of insertion, or of last access. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    private Link<K, V> eldest;
    private Link<K, V> youngest;
    private boolean accessOrder;
    /** Set during {@link #putFirst}, so that the entry is in place before any is evicted. */
    private boolean placingFirst;
    /** Set while a constructor copies entries, none of which is evicted. */
    private boolean filling;

    private static final class Link<K, V> extends HashMap.Node<K, V> {
        Link<K, V> older;
        Link<K, V> younger;

        Link(int hash, K key, V value) {
            super(hash, key, value);
        }
    }

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) {
        super(capacity);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        filling = true;
        copyFrom(source);
        filling = false;
    }

    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int mappings) {
        return new LinkedHashMap<>(capacityFor(mappings, "mappings"));
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> entry) {
        return false;
    }

    private void attach(Link<K, V> link) {
        link.older = placingFirst ? null : youngest;
        link.younger = placingFirst ? eldest : null;
        join(link.older, link);
        join(link, link.younger);
    }

    private void join(Link<K, V> older, Link<K, V> younger) {
        if (older == null) {
            eldest = younger;
        } else {
            older.younger = younger;
        }
        if (younger == null) {
            youngest = older;
        } else {
            younger.older = older;
        }
    }

    private void moveToEnd(Node<K, V> node) {
        if (node != (placingFirst ? eldest : youngest)) {
            removed(node);
            attach((Link<K, V>) node);
            modCount++;
        }
    }

    @Override
    Node<K, V> newNode(int hash, K key, V value) {
        Link<K, V> link = new Link<>(hash, key, value);
        attach(link);
        return link;
    }

    @Override
    void accessed(Node<K, V> node) {
        if (accessOrder || placingFirst) {
            moveToEnd(node);
        }
    }

    @Override
    void inserted() {
        placingFirst = false;
        if (!filling && removeEldestEntry(eldest) && eldest != null) {
            unlink(eldest);
        }
    }

    @Override
    void removed(Node<K, V> node) {
        Link<K, V> link = (Link<K, V>) node;
        join(link.older, link.younger);
    }

    @Override
    Node<K, V> after(Node<K, V> node) {
        return node == null ? eldest : ((Link<K, V>) node).younger;
    }

    @Override
    void detach() {
        super.detach();
        join(null, null);
    }

    @Override
    public void clear() {
        super.clear();
        join(null, null);
    }

    @Override
    public V putFirst(K key, V value) {
        placingFirst = true;
        try {
            return put(key, value);
        } finally {
            placingFirst = false;
        }
    }

    @Override
    public V putLast(K key, V value) {
        Node<K, V> node = find(key);
        if (node != null) {
            moveToEnd(node);
        }
        return put(key, value);
    }

    @Override
    public SequencedMap<K, V> reversed() {
        return new Reversed();
    }

    private Iterator<Map.Entry<K, V>> backwards() {
        return new Walk<Map.Entry<K, V>>() {
            @Override
            Node<K, V> following(Node<K, V> node) {
                return node == null ? youngest : ((Link<K, V>) node).older;
            }

            @Override
            public Map.Entry<K, V> next() {
                return step();
            }
        };
    }

    private final class Reversed extends AbstractMap<K, V> implements SequencedMap<K, V> {
        @Override
        public SequencedMap<K, V> reversed() {
            return LinkedHashMap.this;
        }

        @Override
        public int size() {
            return LinkedHashMap.this.size();
        }

        @Override
        public boolean containsKey(Object key) {
            return LinkedHashMap.this.containsKey(key);
        }

        @Override
        public V get(Object key) {
            return LinkedHashMap.this.get(key);
        }

        @Override
        public V put(K key, V value) {
            return LinkedHashMap.this.put(key, value);
        }

        @Override
        public V putFirst(K key, V value) {
            return LinkedHashMap.this.putLast(key, value);
        }

        @Override
        public V putLast(K key, V value) {
            return LinkedHashMap.this.putFirst(key, value);
        }

        @Override
        public V remove(Object key) {
            return LinkedHashMap.this.remove(key);
        }

        @Override
        public Set<Map.Entry<K, V>> entrySet() {
            return new MapViews.Entries<K, V>(LinkedHashMap.this) {
                @Override
                public Iterator<Map.Entry<K, V>> iterator() {
                    return backwards();
                }
            };
        }
    }
}
