package java.util;

import java.util.function.Predicate;
import java.util.function.Supplier;

/** Some of the keys of a sorted collection, last first. As that only iterates forwards, each use lists them anew. */
final class ReversedRange<K> {
    final Comparator<? super K> order;
    private final Supplier<Set<K>> source;
    private final Predicate<Object> filter;

    ReversedRange(Comparator<? super K> forward, Supplier<Set<K>> source) {
        this(Collections.reverseOrder(forward), source, key -> true);
    }

    private ReversedRange(Comparator<? super K> order, Supplier<Set<K>> source, Predicate<Object> filter) {
        this.order = order;
        this.source = source;
        this.filter = filter;
    }

    ReversedRange<K> before(K limit) {
        return new ReversedRange<K>(order, source, key -> covers(key) && NaturalOrder.compare(order, key, limit) < 0);
    }

    ReversedRange<K> from(K limit) {
        return new ReversedRange<K>(order, source, key -> covers(key) && NaturalOrder.compare(order, key, limit) >= 0);
    }

    boolean covers(Object key) {
        return filter.test(key);
    }

    K inside(K key) {
        if (!covers(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return key;
    }

    List<K> keys() {
        List<K> keys = new ArrayList<>();
        for (K key : source.get()) {
            if (covers(key)) {
                keys.add(key);
            }
        }
        Collections.reverse(keys);
        return keys;
    }

    Iterator<K> iterator() {
        return new MappedIterator<K, K>(keys().iterator()) {
            private K returned;

            @Override
            K map(K key) {
                returned = key;
                return key;
            }

            @Override
            public void remove() {
                super.remove();
                source.get().remove(returned);
            }
        };
    }
}
