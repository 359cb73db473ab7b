package java.util;

/** A map entry in two fields; the nodes of the maps extend it. */
abstract class AbstractEntry<K, V> implements Map.Entry<K, V> {
    final K key;
    V value;

    AbstractEntry(K key, V value) {
        this.key = key;
        this.value = value;
    }

    @Override
    public K getKey() {
        return key;
    }

    @Override
    public V getValue() {
        return value;
    }

    @Override
    public V setValue(V replacement) {
        V old = value;
        value = replacement;
        return old;
    }

    @Override
    public boolean equals(Object other) {
        return (
            other instanceof Map.Entry<?, ?> that &&
            Objects.equals(key, that.getKey()) &&
            Objects.equals(value, that.getValue())
        );
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
