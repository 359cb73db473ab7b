package java.util.stream;

/** Consecutive integers, of either width. */
final class Range<T> extends Cursor<T> {
    private final long last;
    private long upcoming;
    private boolean more;

    Range(long first, long last, boolean more) {
        upcoming = first;
        this.last = last;
        this.more = more;
    }

    @Override
    boolean advance() {
        if (!more) {
            return false;
        }
        more = upcoming != last;
        return emitLong(upcoming++);
    }

    @Override
    long size() {
        long count = last - upcoming + 1;
        return !more ? 0 : count > 0 ? count : -1;
    }
}
