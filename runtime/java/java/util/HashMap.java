package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import skipflow.runtime.Intrinsics;

/**
 * A hash table with chained buckets. The size of the table, when it grows and where a key enters its chain are
 * chosen so that iteration has the order that programs see on the JDK, as long as no chain holds more than eight keys.
 */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final int MAX_BUCKETS = 1 << 30;
    /** A table smaller than this doubles early when one of its chains grows long. */
    private static final int SMALL_TABLE = 64;
    private static final int LONG_CHAIN = 8;
    /** A chain this long shows that the keys' hash codes spread badly. */
    private static final int CROWDED_CHAIN = 32;

    private final float loadFactor;
    /** Null until the first insertion. */
    private Node<K, V>[] table;
    /** The size above which the table grows; before there is a table, the number of buckets wanted, or zero. */
    private int limit;
    private int size;
    /** Set once a chain has been crowded: from then on speed matters more than the order of iteration. */
    private boolean scrambled;
    int modCount;

    static class Node<K, V> extends AbstractEntry<K, V> {
        int hash;
        Node<K, V> next;

        Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }
    }

    public HashMap() {
        loadFactor = 0.75f;
    }

    public HashMap(int capacity) {
        loadFactor = 0.75f;
        limit = bucketsFor(capacity);
    }

    public HashMap(int capacity, float loadFactor) {
        limit = bucketsFor(capacity);
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source);
    }

    public static <K, V> HashMap<K, V> newHashMap(int mappings) {
        return new HashMap<>(capacityFor(mappings, "mappings"));
    }

    static int capacityFor(int count, String noun) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative number of " + noun + ": " + count);
        }
        return (int) Math.min((count * 4L + 2) / 3, MAX_BUCKETS);
    }

    private static int bucketsFor(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        int buckets = 1;
        while (buckets < capacity && buckets < MAX_BUCKETS) {
            buckets *= 2;
        }
        return buckets;
    }

    // What the linked and the identity maps change

    int hashOf(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        if (scrambled) {
            // Two numbers packed into a long collide in its hash code, so all of its bits are needed.
            long bits = key instanceof Long number ? number.longValue() : hash;
            hash = (int) ((bits * 0x9E3779B97F4A7C15L) >>> 32);
        }
        return hash ^ (hash >>> 16);
    }

    /** Called for two distinct objects with the same hash. */
    boolean equalKeys(Object key, Object stored) {
        return key != null && key.equals(stored);
    }

    Node<K, V> newNode(int hash, K key, V value) {
        return new Node<>(hash, key, value);
    }

    void accessed(Node<K, V> node) {}

    void inserted() {}

    void removed(Node<K, V> node) {}

    /** The node that follows {@code node} in iteration, or the first one for null. */
    Node<K, V> after(Node<K, V> node) {
        if (node != null && node.next != null) {
            return node.next;
        }
        if (size == 0) {
            return null;
        }
        Node<K, V>[] buckets = table;
        for (int i = node == null ? 0 : (node.hash & (buckets.length - 1)) + 1; i < buckets.length; i++) {
            if (buckets[i] != null) {
                return buckets[i];
            }
        }
        return null;
    }

    // The table

    final Node<K, V> find(Object key) {
        return table == null ? null : find(hashOf(key), key);
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V> node = table[hash & (table.length - 1)];
        while (node != null && !(node.hash == hash && (node.key == key || equalKeys(key, node.key)))) {
            node = node.next;
        }
        return node;
    }

    @SuppressWarnings("unchecked")
    private void grow() {
        Node<K, V>[] old = table;
        if (old != null && old.length == MAX_BUCKETS) {
            limit = Integer.MAX_VALUE;
            return;
        }
        int buckets = old != null ? old.length * 2 : limit > 0 ? limit : 16;
        limit = old != null && old.length >= 16 && limit < MAX_BUCKETS ? limit * 2 : (int) (buckets * loadFactor);
        table = (Node<K, V>[]) new Node<?, ?>[buckets];
        for (int i = 0; old != null && i < old.length; i++) {
            split(old[i], old.length);
        }
    }

    /** Deals a chain into its two new buckets, keeping its order. */
    private void split(Node<K, V> node, int newBit) {
        Node<K, V> lowTail = null;
        Node<K, V> highTail = null;
        while (node != null) {
            Node<K, V> following = node.next;
            node.next = null;
            if ((node.hash & newBit) == 0) {
                lowTail = append(lowTail, node);
            } else {
                highTail = append(highTail, node);
            }
            node = following;
        }
    }

    private Node<K, V> append(Node<K, V> tail, Node<K, V> node) {
        if (tail == null) {
            table[node.hash & (table.length - 1)] = node;
        } else {
            tail.next = node;
        }
        return node;
    }

    private void relieve(int chainLength) {
        if (table.length < SMALL_TABLE) {
            grow();
        } else if (chainLength >= CROWDED_CHAIN && !scrambled) {
            scrambled = true;
            Node<K, V>[] old = table.clone();
            Arrays.fill(table, null);
            for (Node<K, V> node : old) {
                while (node != null) {
                    Node<K, V> following = node.next;
                    node.hash = hashOf(node.key);
                    pushOntoChain(node);
                    node = following;
                }
            }
        }
    }

    private void pushOntoChain(Node<K, V> node) {
        int bucket = node.hash & (table.length - 1);
        node.next = table[bucket];
        table[bucket] = node;
    }

    /** The node that holds the key; or null, after adding one at the end of its chain. */
    final Node<K, V> findOrAdd(K key, V value) {
        int hash = hashOf(key);
        if (table == null) {
            grow();
        }
        Node<K, V> tail = null;
        int chainLength = 0;
        for (Node<K, V> node = table[hash & (table.length - 1)]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || equalKeys(key, node.key))) {
                accessed(node);
                return node;
            }
            tail = node;
            chainLength++;
        }
        append(tail, newNode(hash, key, value));
        if (chainLength >= LONG_CHAIN) {
            relieve(chainLength);
        }
        modCount++;
        if (++size > limit) {
            grow();
        }
        inserted();
        return null;
    }

    /** The computing methods grow the table before they look, and add at the start of a chain. */
    private Node<K, V> findForUpdate(int hash, K key) {
        if (table == null || size > limit) {
            grow();
        }
        return find(hash, key);
    }

    private V update(Node<K, V> node, int hash, K key, V value) {
        if (node == null) {
            if (value != null) {
                prepend(newNode(hash, key, value));
            }
        } else if (value == null) {
            unlink(node);
        } else {
            node.value = value;
            accessed(node);
        }
        return value;
    }

    private void prepend(Node<K, V> node) {
        pushOntoChain(node);
        int chainLength = 0;
        for (Node<K, V> link = node; link != null; link = link.next) {
            chainLength++;
        }
        if (chainLength >= LONG_CHAIN) {
            relieve(chainLength);
        }
        modCount++;
        size++;
        inserted();
    }

    final void unlink(Node<K, V> node) {
        int bucket = node.hash & (table.length - 1);
        Node<K, V> before = table[bucket];
        if (before == node) {
            table[bucket] = node.next;
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        modCount++;
        size--;
        removed(node);
    }

    final Node<K, V> removeKey(Object key) {
        Node<K, V> node = find(key);
        if (node != null) {
            unlink(node);
        }
        return node;
    }

    final void copyFrom(Map<? extends K, ? extends V> source) {
        int count = source.size();
        if (table != null) {
            while (count > limit) {
                grow();
            }
        } else if (count > 0) {
            double exact = count / (double) loadFactor;
            int capacity = (int) exact;
            limit = Math.max(limit, bucketsFor(capacity < exact && capacity < MAX_BUCKETS ? capacity + 1 : capacity));
        }
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            store(entry.getKey(), entry.getValue());
        }
    }

    private V store(K key, V value) {
        Node<K, V> node = findOrAdd(key, value);
        return node == null ? null : node.setValue(value);
    }

    private V valueOr(Object key, V fallback) {
        Node<K, V> node = find(key);
        if (node == null) {
            return fallback;
        }
        accessed(node);
        return node.value;
    }

    /** Makes a fresh clone forget the nodes that it shares with its original. */
    void detach() {
        table = null;
        limit = 0;
        size = 0;
    }

    // The map

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public V get(Object key) {
        return valueOr(key, null);
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        return valueOr(key, fallback);
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public V put(K key, V value) {
        return store(key, value);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        copyFrom(source);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        Node<K, V> node = findOrAdd(key, value);
        return node == null ? null : node.value == null ? node.setValue(value) : node.value;
    }

    @Override
    public V remove(Object key) {
        Node<K, V> node = removeKey(key);
        return node == null ? null : node.value;
    }

    @Override
    public boolean remove(Object key, Object value) {
        Node<K, V> node = find(key);
        if (node == null || !Objects.equals(value, node.value)) {
            return false;
        }
        unlink(node);
        return true;
    }

    @Override
    public V replace(K key, V value) {
        Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        accessed(node);
        return node.setValue(value);
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = find(key);
        if (node == null || !Objects.equals(node.value, expected)) {
            return false;
        }
        node.value = value;
        accessed(node);
        return true;
    }

    @Override
    public void clear() {
        modCount++;
        if (size > 0) {
            size = 0;
            Arrays.fill(table, null);
        }
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        int hash = hashOf(key);
        Node<K, V> node = findForUpdate(hash, key);
        if (node != null && node.value != null) {
            accessed(node);
            return node.value;
        }
        int expected = modCount;
        V value = function.apply(key);
        Bounds.unchanged(modCount, expected);
        return value == null ? null : update(node, hash, key, value);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = find(key);
        if (node == null || node.value == null) {
            return null;
        }
        int expected = modCount;
        V value = function.apply(key, node.value);
        Bounds.unchanged(modCount, expected);
        return update(node, node.hash, key, value);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int hash = hashOf(key);
        Node<K, V> node = findForUpdate(hash, key);
        int expected = modCount;
        V value = function.apply(key, node == null ? null : node.value);
        Bounds.unchanged(modCount, expected);
        return update(node, hash, key, value);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        int hash = hashOf(key);
        Node<K, V> node = findForUpdate(hash, key);
        if (node != null && node.value != null) {
            int expected = modCount;
            value = function.apply(node.value, value);
            Bounds.unchanged(modCount, expected);
        }
        return update(node, hash, key, value);
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (Node<K, V> node = after(null); node != null; node = after(node)) {
            action.accept(node.key, node.value);
            Bounds.unchanged(modCount, expected);
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) Intrinsics.cloneObject(this);
        copy.detach();
        copy.copyFrom(this);
        return copy;
    }

    // Views

    @Override
    public Set<K> keySet() {
        return new MapViews.Keys<K, V>(this) {
            @Override
            public Iterator<K> iterator() {
                return keyIterator();
            }
        };
    }

    @Override
    public Collection<V> values() {
        return new MapViews.Values<K, V>(this) {
            @Override
            public Iterator<V> iterator() {
                return new Walk<V>() {
                    @Override
                    public V next() {
                        return step().value;
                    }
                };
            }
        };
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new Walk<Entry<K, V>>() {
                    @Override
                    public Entry<K, V> next() {
                        return step();
                    }
                };
            }

            @Override
            public boolean contains(Object element) {
                return element instanceof Entry<?, ?> entry && holds(entry);
            }
        };
    }

    private boolean holds(Entry<?, ?> entry) {
        Node<K, V> node = find(entry.getKey());
        return node != null && Objects.equals(node.value, entry.getValue());
    }

    final Iterator<K> keyIterator() {
        return new Walk<K>() {
            @Override
            public K next() {
                return step().key;
            }
        };
    }

    abstract class Walk<E> implements Iterator<E> {
        private Node<K, V> upcoming = following(null);
        private Node<K, V> returned;
        private int expected = modCount;

        Node<K, V> following(Node<K, V> node) {
            return after(node);
        }

        @Override
        public final boolean hasNext() {
            return upcoming != null;
        }

        final Node<K, V> step() {
            Bounds.unchanged(modCount, expected);
            if (upcoming == null) {
                throw new NoSuchElementException();
            }
            returned = upcoming;
            upcoming = following(returned);
            return returned;
        }

        @Override
        public final void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            Bounds.unchanged(modCount, expected);
            unlink(returned);
            returned = null;
            expected = modCount;
        }
    }
}
