package java.lang;

/**
 * A number for each code point, kept as ranges. The encoding is a series of numbers, seven bits to a char, low bits
 * first, with the eighth bit set if more follow. A range is twice its length, plus one if even and odd code points
 * differ, then its value or both values, each doubled and with the sign in the lowest bit.
 */
final class RangeTable {
    private final String encoded;
    private final int[] ends;
    private final int[] values;
    private int position;

    RangeTable(int ranges, String encoded) {
        this.encoded = encoded;
        ends = new int[ranges];
        values = new int[2 * ranges];
        for (int i = 0, end = 0; i < ranges; i++) {
            int header = next();
            end += header >> 1;
            ends[i] = end;
            values[2 * i] = nextSigned();
            values[2 * i + 1] = (header & 1) == 0 ? values[2 * i] : nextSigned();
        }
    }

    /** Zero for what is no code point. */
    int get(int codePoint) {
        int low = 0;
        int high = ends.length;
        while (low < high) {
            int middle = low + high >> 1;
            if (ends[middle] > codePoint) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return codePoint < 0 || low == ends.length ? 0 : values[2 * low + (codePoint & 1)];
    }

    private int nextSigned() {
        int folded = next();
        return folded >>> 1 ^ -(folded & 1);
    }

    private int next() {
        char c = encoded.charAt(position++);
        return c < 0x80 ? c : c & 0x7F | next() << 7;
    }
}
