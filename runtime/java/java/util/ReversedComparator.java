package java.util;

/** The opposite of another order. */
final class ReversedComparator<T> implements Comparator<T> {
    private final Comparator<T> forward;

    ReversedComparator(Comparator<T> forward) {
        this.forward = forward;
    }

    public int compare(T left, T right) {
        return forward.compare(right, left);
    }

    public Comparator<T> reversed() {
        return forward;
    }

    public boolean equals(Object other) {
        return other instanceof ReversedComparator<?> that && forward.equals(that.forward);
    }

    public int hashCode() {
        return ~forward.hashCode();
    }
}
