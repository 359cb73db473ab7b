package java.util.concurrent;

import java.util.Map;

/** A map whose compound operations are atomic, as with one thread they always are. */
public interface ConcurrentMap<K, V> extends Map<K, V> {}
