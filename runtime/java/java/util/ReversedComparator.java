package java.util;

/** The opposite of another order. */
final class ReversedComparator<T> implements Comparator<T> {
    private final Comparator<T> forward;

    ReversedComparator(Comparator<T> forward) {
        this.forward = forward;
    }

    @Override
    public int compare(T left, T right) {
        return forward.compare(right, left);
    }

    @Override
    public Comparator<T> reversed() {
        return forward;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ReversedComparator<?> that && forward.equals(that.forward);
    }

    @Override
    public int hashCode() {
        return ~forward.hashCode();
    }
}
