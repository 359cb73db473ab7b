package java.util;

/** The order that {@link Comparable} objects give themselves. */
final class NaturalOrder implements Comparator<Object> {
    private static final NaturalOrder INSTANCE = new NaturalOrder();

    @SuppressWarnings("unchecked")
    static <T> Comparator<T> instance() {
        return (Comparator<T>) INSTANCE;
    }

    /** Compares by {@code order}, or naturally if that is null. */
    @SuppressWarnings("unchecked")
    static <T> int compare(Comparator<? super T> order, Object left, Object right) {
        return order == null ? ((Comparable<Object>) left).compareTo(right) : order.compare((T) left, (T) right);
    }

    @Override
    @SuppressWarnings("unchecked")
    public int compare(Object left, Object right) {
        return ((Comparable<Object>) left).compareTo(right);
    }
}
