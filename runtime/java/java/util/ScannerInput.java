package java.util;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;

/** The window of a scanner's input that has been read. It grows only when asked, so a dialogue never blocks early. */
final class ScannerInput implements CharSequence {
    final Reader source;
    char[] chars = new char[1024];
    int position;
    int limit;
    boolean exhausted;
    IOException failure;

    ScannerInput(Reader source) {
        this.source = source;
    }

    /** Drops what has been consumed, if that is worth it. Indices stay valid from one call to the next. */
    void compact() {
        if (position > chars.length / 2) {
            limit -= position;
            System.arraycopy(chars, position, chars, 0, limit);
            position = 0;
        }
    }

    /** Reads some more, and tells whether there was any. */
    boolean fill() {
        if (exhausted) {
            return false;
        }
        if (limit == chars.length) {
            chars = Arrays.copyOf(chars, 2 * limit);
        }
        int got = -1;
        try {
            got = source.read(chars, limit, chars.length - limit);
        } catch (IOException e) {
            failure = e;
        }
        exhausted = got < 0;
        limit += Math.max(got, 0);
        return !exhausted;
    }

    /** Whether the input reaches this index. */
    boolean has(int index) {
        while (index >= limit) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    /** Where the run of white space, or of anything else, that starts here ends. */
    int skip(int index, boolean whitespace) {
        for (; has(index); index++) {
            char c = chars[index];
            if (((c <= ' ' || c >= 0x80) && Character.isWhitespace(c)) != whitespace) {
                break;
            }
        }
        return index;
    }

    /** The index of the next line separator, or of the end. */
    int lineEnd() {
        int index = position;
        for (; has(index); index++) {
            char c = chars[index];
            if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
                break;
            }
        }
        return index;
    }

    /** Searches from {@code from} up to {@code horizon}, reading on while more input could change the result. */
    boolean search(Matcher matcher, int from, int horizon, boolean anchored) {
        matcher.useTransparentBounds(true).useAnchoringBounds(false);
        while (true) {
            matcher.region(from, Math.min(limit, horizon));
            boolean found = anchored ? matcher.lookingAt() : matcher.find();
            boolean settled = limit > horizon || !matcher.hitEnd() && (found || anchored);
            if (settled || !fillAmply()) {
                return found;
            }
        }
    }

    /** Takes all that is at hand, up to the buffer's size, since each new search starts over. */
    boolean fillAmply() {
        boolean more = fill();
        try {
            while (more && limit < chars.length && source.ready() && fill()) {
                continue;
            }
        } catch (IOException e) {
            failure = e;
        }
        return more;
    }

    @Override
    public int length() {
        return limit;
    }

    @Override
    public char charAt(int index) {
        return chars[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(chars, start, end - start);
    }

    @Override
    public String toString() {
        return subSequence(0, limit);
    }
}
