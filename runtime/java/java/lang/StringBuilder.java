package java.lang;

import java.io.Serializable;
import skipflow.runtime.Features;

/** Text that can be edited. */
public final class StringBuilder extends TextBuffer
        implements Appendable, CharSequence, Comparable<StringBuilder>, Serializable {
    /** Holds most of the strings that {@code +} makes, so that the builder need not grow on the way. */
    private static final int AMPLE_CAPACITY = 56;

    public StringBuilder() {
        super(Features.asksCapacity() ? 16 : AMPLE_CAPACITY);
    }

    public StringBuilder(int capacity) {
        super(capacity);
    }

    public StringBuilder(String text) {
        super(text.length() + 16);
        add(text);
    }

    public StringBuilder(CharSequence text) {
        this(text.toString());
    }

    public StringBuilder append(Object value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(String value) {
        add(value);
        return this;
    }

    public StringBuilder append(StringBuffer value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(CharSequence value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(char[] value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(boolean value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(char value) {
        add(value);
        return this;
    }

    public StringBuilder append(int value) {
        add((long) value);
        return this;
    }

    public StringBuilder append(long value) {
        add(value);
        return this;
    }

    public StringBuilder append(float value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(double value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuilder append(CharSequence text, int start, int end) {
        add(slice(text, start, end));
        return this;
    }

    public StringBuilder append(char[] chars, int offset, int count) {
        add(slice(chars, offset, count));
        return this;
    }

    public StringBuilder appendCodePoint(int codePoint) {
        add(Character.toString(codePoint));
        return this;
    }

    public StringBuilder insert(int index, Object value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, String value) {
        addAt(index, value);
        return this;
    }

    public StringBuilder insert(int index, CharSequence value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, char[] value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, boolean value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, char value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, int value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, long value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, float value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, double value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuilder insert(int index, CharSequence text, int start, int end) {
        addAt(index, slice(text, start, end));
        return this;
    }

    public StringBuilder insert(int index, char[] chars, int offset, int count) {
        Chars.checkRange(offset, offset + count, chars.length);
        addAt(index, new String(chars, offset, count));
        return this;
    }

    public StringBuilder delete(int start, int end) {
        remove(start, end);
        return this;
    }

    public StringBuilder deleteCharAt(int index) {
        removeAt(index);
        return this;
    }

    public StringBuilder replace(int start, int end, String text) {
        substitute(start, end, text);
        return this;
    }

    public StringBuilder repeat(int codePoint, int count) {
        addRepeated(Character.toString(codePoint), count);
        return this;
    }

    public StringBuilder repeat(CharSequence text, int count) {
        addRepeated(String.valueOf(text), count);
        return this;
    }

    public StringBuilder reverse() {
        flip();
        return this;
    }

    @Override
    public int compareTo(StringBuilder other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return text();
    }
}
