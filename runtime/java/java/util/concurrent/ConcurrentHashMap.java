package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;

/** A hash map that refuses nulls and may change while it is iterated, which it does in the JDK's order. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private static final int MAX_BUCKETS = 1 << 30;
    private static final int SMALL_TABLE = 64;
    private static final int LONG_CHAIN = 8;

    private Link<K, V>[] table;
    private int size;
    /** Whether anything was ever stored; until then the table keeps the size that it was made with. */
    private boolean used;

    /** Growing the table makes new links to the same entries, so iterators can go on through the old ones. */
    private static final class Link<K, V> {
        final int hash;
        final Entry<K, V> entry;
        Link<K, V> next;

        Link(int hash, Entry<K, V> entry, Link<K, V> next) {
            this.hash = hash;
            this.entry = entry;
            this.next = next;
        }
    }

    public ConcurrentHashMap() {
        table = newTable(16);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int concurrency) {
        if (!(loadFactor > 0) || capacity < 0 || concurrency <= 0) {
            throw new IllegalArgumentException();
        }
        table = newTable(bucketsFor((long) (1.0 + Math.max(capacity, concurrency) / loadFactor)));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> source) {
        this(source.size());
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            store(entry.getKey(), entry.getValue());
        }
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new ConcurrentHashMap<K, Boolean>().keySet(Boolean.TRUE);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new ConcurrentHashMap<K, Boolean>(capacity).keySet(Boolean.TRUE);
    }

    private static int bucketsFor(long wanted) {
        int buckets = 1;
        while (buckets < wanted && buckets < MAX_BUCKETS) {
            buckets *= 2;
        }
        return buckets;
    }

    @SuppressWarnings("unchecked")
    private Link<K, V>[] newTable(int buckets) {
        return (Link<K, V>[]) new Link<?, ?>[buckets];
    }

    private static int hashOf(Object key) {
        int hash = key.hashCode();
        return hash ^ (hash >>> 16);
    }

    private int limit() {
        return table.length - (table.length >>> 2);
    }

    private void reserve(long count) {
        int wanted = bucketsFor(count + count / 2 + 1);
        while (limit() < wanted && table.length < MAX_BUCKETS) {
            grow();
        }
    }

    /** The end of a chain that moves to one bucket keeps its order; the earlier links go in front, one by one. */
    private void grow() {
        Link<K, V>[] old = table;
        int mask = 2 * old.length - 1;
        table = newTable(mask + 1);
        for (Link<K, V> head : old) {
            Link<K, V> tail = head;
            for (Link<K, V> link = head; link != null; link = link.next) {
                if ((link.hash & mask) != (tail.hash & mask)) {
                    tail = link;
                }
            }
            if (tail != null) {
                table[tail.hash & mask] = tail;
            }
            for (Link<K, V> link = head; link != tail; link = link.next) {
                table[link.hash & mask] = new Link<>(link.hash, link.entry, table[link.hash & mask]);
            }
        }
    }

    private Link<K, V> find(Object key) {
        int hash = hashOf(key);
        Link<K, V> link = table[hash & (table.length - 1)];
        while (link != null && !(link.hash == hash && key.equals(link.entry.getKey()))) {
            link = link.next;
        }
        return link;
    }

    private V store(K key, V value) {
        Objects.requireNonNull(value);
        int hash = hashOf(key);
        int bucket = hash & (table.length - 1);
        Link<K, V> last = null;
        int chainLength = 0;
        for (Link<K, V> link = table[bucket]; link != null; link = link.next) {
            if (link.hash == hash && key.equals(link.entry.getKey())) {
                return link.entry.setValue(value);
            }
            last = link;
            chainLength++;
        }
        Link<K, V> added = new Link<>(hash, new SimpleEntry<K, V>(key, value), null);
        if (last == null) {
            table[bucket] = added;
        } else {
            last.next = added;
        }
        if (chainLength >= LONG_CHAIN && table.length < SMALL_TABLE) {
            reserve(2 * table.length);
        }
        used = true;
        size++;
        while (size >= limit() && table.length < MAX_BUCKETS) {
            grow();
        }
        return null;
    }

    @Override
    public int size() {
        return size;
    }

    public long mappingCount() {
        return size;
    }

    @Override
    public V get(Object key) {
        Link<K, V> link = find(key);
        return link == null ? null : link.entry.getValue();
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    @Override
    public V put(K key, V value) {
        return store(key, value);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        if (used) {
            reserve((long) size + source.size());
        }
        super.putAll(source);
    }

    @Override
    public V remove(Object key) {
        Link<K, V> link = find(key);
        if (link == null) {
            return null;
        }
        int bucket = link.hash & (table.length - 1);
        Link<K, V> before = table[bucket];
        if (before == link) {
            table[bucket] = link.next;
        } else {
            while (before.next != link) {
                before = before.next;
            }
            before.next = link.next;
        }
        size--;
        return link.entry.getValue();
    }

    @Override
    public void clear() {
        Arrays.fill(table, null);
        size = 0;
    }

    @Override
    public KeySetView<K, V> keySet() {
        return new KeySetView<K, V>(this, null);
    }

    public KeySetView<K, V> keySet(V mappedValue) {
        return new KeySetView<K, V>(this, Objects.requireNonNull(mappedValue));
    }

    private Set<K> plainKeys() {
        return super.keySet();
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<Entry<K, V>>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new Walk();
            }
        };
    }

    private final class Walk implements Iterator<Entry<K, V>> {
        private final Link<K, V>[] walked = table;
        private int bucket;
        private Link<K, V> upcoming;
        private Entry<K, V> returned;

        Walk() {
            moveTo(null);
        }

        private void moveTo(Link<K, V> link) {
            upcoming = link;
            while (upcoming == null && bucket < walked.length) {
                upcoming = walked[bucket++];
            }
        }

        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public Entry<K, V> next() {
            if (upcoming == null) {
                throw new NoSuchElementException();
            }
            returned = upcoming.entry;
            moveTo(upcoming.next);
            return returned;
        }

        @Override
        public void remove() {
            if (returned == null) {
                throw new IllegalStateException();
            }
            ConcurrentHashMap.this.remove(returned.getKey());
            returned = null;
        }
    }

    /** The keys of a map; it can add keys if it has a value to give them. */
    public static final class KeySetView<K, V> extends AbstractSet<K> implements Set<K>, Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V value;

        private KeySetView(ConcurrentHashMap<K, V> map, V value) {
            this.map = map;
            this.value = value;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        public V getMappedValue() {
            return value;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        @Override
        public boolean add(K key) {
            if (value == null) {
                throw new UnsupportedOperationException();
            }
            return map.putIfAbsent(key, value) == null;
        }

        @Override
        public boolean remove(Object key) {
            return map.remove(key) != null;
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Iterator<K> iterator() {
            return map.plainKeys().iterator();
        }
    }
}
