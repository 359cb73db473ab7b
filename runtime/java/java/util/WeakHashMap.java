package java.util;

/** A map that may drop entries whose keys are otherwise unreachable. Without weak references, it never does. */
public class WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
    private final HashMap<K, V> table;

    public WeakHashMap() {
        table = new HashMap<>();
    }

    public WeakHashMap(int capacity) {
        table = new HashMap<>(capacity);
    }

    public WeakHashMap(int capacity, float loadFactor) {
        table = new HashMap<>(capacity, loadFactor);
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        table = new HashMap<>(source);
    }

    public static <K, V> WeakHashMap<K, V> newWeakHashMap(int mappings) {
        return new WeakHashMap<>(HashMap.capacityFor(mappings, "mappings"));
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public V get(Object key) {
        return table.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return table.containsKey(key);
    }

    @Override
    public V put(K key, V value) {
        return table.put(key, value);
    }

    @Override
    public V remove(Object key) {
        return table.remove(key);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return table.entrySet();
    }
}
