package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import skipflow.runtime.Intrinsics;

/** The older hash map, which refuses nulls. Its table is laid out so that it iterates as on the JDK. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private final float loadFactor;
    private HashMap.Node<K, V>[] table;
    private int size;
    private int modCount;

    public Hashtable() {
        loadFactor = 0.75f;
        allocate(11);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        allocate(Math.max(capacity, 1));
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11));
        putAll(source);
    }

    @SuppressWarnings("unchecked")
    private void allocate(int buckets) {
        table = (HashMap.Node<K, V>[]) new HashMap.Node<?, ?>[buckets];
    }

    private int bucketOf(int hash) {
        return (hash & Integer.MAX_VALUE) % table.length;
    }

    private void prepend(HashMap.Node<K, V> node) {
        int bucket = bucketOf(node.hash);
        node.next = table[bucket];
        table[bucket] = node;
    }

    private HashMap.Node<K, V> find(Object key) {
        int hash = key.hashCode();
        HashMap.Node<K, V> node = table[bucketOf(hash)];
        while (node != null && !(node.hash == hash && node.key.equals(key))) {
            node = node.next;
        }
        return node;
    }

    protected void rehash() {
        HashMap.Node<K, V>[] old = table;
        allocate(2 * old.length + 1);
        modCount++;
        for (int i = old.length - 1; i >= 0; i--) {
            while (old[i] != null) {
                HashMap.Node<K, V> node = old[i];
                old[i] = node.next;
                prepend(node);
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return contains(value);
    }

    public boolean contains(Object wanted) {
        Objects.requireNonNull(wanted);
        for (V value : values()) {
            if (value.equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public V get(Object key) {
        HashMap.Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    @Override
    public V put(K key, V value) {
        Objects.requireNonNull(value);
        HashMap.Node<K, V> node = find(key);
        if (node != null) {
            return node.setValue(value);
        }
        if (size >= (int) (table.length * loadFactor)) {
            rehash();
        }
        prepend(new HashMap.Node<>(key.hashCode(), key, value));
        size++;
        modCount++;
        return null;
    }

    @Override
    public V remove(Object key) {
        HashMap.Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        int bucket = bucketOf(node.hash);
        HashMap.Node<K, V> before = table[bucket];
        if (before == node) {
            table[bucket] = node.next;
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        size--;
        modCount++;
        return node.value;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    @Override
    public void clear() {
        Arrays.fill(table, null);
        size = 0;
        modCount++;
    }

    /** Visits the buckets upwards, unlike the iterators. */
    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (HashMap.Node<K, V> head : table) {
            for (HashMap.Node<K, V> node = head; node != null; node = node.next) {
                action.accept(node.key, node.value);
                Bounds.unchanged(modCount, expected);
            }
        }
    }

    /** Enumerations tolerate changes, so they walk a snapshot. */
    @Override
    public Enumeration<K> keys() {
        return Collections.enumeration(new ArrayList<K>(keySet()));
    }

    @Override
    public Enumeration<V> elements() {
        return Collections.enumeration(new ArrayList<V>(values()));
    }

    @Override
    public Set<K> keySet() {
        return new MapViews.Keys<>(this);
    }

    @Override
    public Collection<V> values() {
        return new MapViews.Values<>(this);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Walk();
            }
        };
    }

    @Override
    public boolean equals(Object other) {
        return MapViews.equal(this, other);
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }

    @Override
    public String toString() {
        return MapViews.describe(this);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        Hashtable<K, V> copy = (Hashtable<K, V>) Intrinsics.cloneObject(this);
        copy.allocate(table.length);
        for (int i = 0; i < table.length; i++) {
            HashMap.Node<K, V> tail = null;
            for (HashMap.Node<K, V> node = table[i]; node != null; node = node.next) {
                HashMap.Node<K, V> twin = new HashMap.Node<>(node.hash, node.key, node.value);
                if (tail == null) {
                    copy.table[i] = twin;
                } else {
                    tail.next = twin;
                }
                tail = twin;
            }
        }
        return copy;
    }

    private final class Walk implements Iterator<Map.Entry<K, V>> {
        private int bucket = table.length;
        private HashMap.Node<K, V> upcoming;
        private HashMap.Node<K, V> returned;
        private int expected = modCount;

        @Override
        public boolean hasNext() {
            while (upcoming == null && bucket > 0) {
                upcoming = table[--bucket];
            }
            return upcoming != null;
        }

        @Override
        public Map.Entry<K, V> next() {
            Bounds.unchanged(modCount, expected);
            if (!hasNext()) {
                throw new NoSuchElementException("Hashtable Enumerator");
            }
            returned = upcoming;
            upcoming = returned.next;
            return returned;
        }

        @Override
        public void remove() {
            if (returned == null) {
                throw new IllegalStateException("Hashtable Enumerator");
            }
            Bounds.unchanged(modCount, expected);
            Hashtable.this.remove(returned.key);
            returned = null;
            expected = modCount;
        }
    }
}
