package java.util.regex;

/** A set of code points, as a tree of tests. */
final class CharClass {
    private static final int RANGES = 0;
    private static final int RANGE = 1;
    private static final int PROPERTY = 2;
    private static final int COMPLEMENT = 3;
    private static final int UNION = 4;
    private static final int INTERSECTION = 5;

    private final int kind;
    private int low;
    private int high;
    private int flags;
    private String bounds;
    private CharClass left;
    private CharClass right;
    /** The answers given so far for Latin-1: 1 for a member, -1 for none. */
    private byte[] known;

    private CharClass(int kind) {
        this.kind = kind;
    }

    /** The string holds the first and last char of each range. */
    static CharClass ranges(String bounds) {
        CharClass result = new CharClass(RANGES);
        result.bounds = bounds;
        return result;
    }

    /** With the other cases of its members, if the flags say so. */
    static CharClass range(int low, int high, int flags) {
        CharClass result = new CharClass(RANGE);
        result.low = low;
        result.high = high;
        result.flags = flags;
        return result;
    }

    /** See {@link CharProperties#has}. */
    static CharClass property(int categories, char test) {
        CharClass result = new CharClass(PROPERTY);
        result.low = categories;
        result.high = test;
        return result;
    }

    CharClass complement() {
        return combine(COMPLEMENT, null);
    }

    /** The other may be null, for nothing. */
    CharClass or(CharClass other) {
        return other == null ? this : combine(UNION, other);
    }

    /** The other may be null, for everything. */
    CharClass and(CharClass other) {
        return other == null ? this : combine(INTERSECTION, other);
    }

    private CharClass combine(int kind, CharClass other) {
        CharClass result = new CharClass(kind);
        result.left = this;
        result.right = other;
        return result;
    }

    boolean contains(int c) {
        if (c > 0xFF) {
            return test(c);
        }
        if (known == null) {
            known = new byte[0x100];
        }
        if (known[c] == 0) {
            known[c] = (byte) (test(c) ? 1 : -1);
        }
        return known[c] > 0;
    }

    private boolean test(int c) {
        switch (kind) {
            case RANGES:
                for (int i = 0; i < bounds.length(); i += 2) {
                    if (c >= bounds.charAt(i) && c <= bounds.charAt(i + 1)) {
                        return true;
                    }
                }
                return false;
            case RANGE:
                return inRange(c) || inRange(upper(c, flags)) || inRange(fold(c, flags))
                        || low == high && fold(c, flags) == fold(low, flags);
            case PROPERTY:
                return CharProperties.has(c, low, (char) high);
            case COMPLEMENT:
                return !left.test(c);
            case UNION:
                CharClass rest = this;
                for (; rest.kind == UNION; rest = rest.right) {
                    if (rest.left.test(c)) {
                        return true;
                    }
                }
                return rest.test(c);
            default:
                return left.test(c) && right.test(c);
        }
    }

    private boolean inRange(int c) {
        return c >= low && c <= high;
    }

    private static boolean foldsCase(int c, int flags) {
        return (flags & Pattern.CASE_INSENSITIVE) != 0 && (c < 0x80 || (flags & Pattern.UNICODE_CASE) != 0);
    }

    private static int upper(int c, int flags) {
        return foldsCase(c, flags) ? Character.toUpperCase(c) : c;
    }

    /** The same for all code points that the flags make equal. */
    static int fold(int c, int flags) {
        return foldsCase(c, flags) ? Character.toLowerCase(Character.toUpperCase(c)) : c;
    }
}
