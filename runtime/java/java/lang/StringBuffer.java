package java.lang;

import java.io.Serializable;

/** The older twin of {@link StringBuilder}. With one thread it needs no lock. */
public final class StringBuffer extends TextBuffer
        implements Appendable, CharSequence, Comparable<StringBuffer>, Serializable {
    public StringBuffer() {
        super(16);
    }

    public StringBuffer(int capacity) {
        super(capacity);
    }

    public StringBuffer(String text) {
        super(text.length() + 16);
        add(text);
    }

    public StringBuffer(CharSequence text) {
        this(text.toString());
    }

    public StringBuffer append(Object value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(String value) {
        add(value);
        return this;
    }

    public StringBuffer append(StringBuffer value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(CharSequence value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(char[] value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(boolean value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(char value) {
        add(value);
        return this;
    }

    public StringBuffer append(int value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(long value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(float value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(double value) {
        add(String.valueOf(value));
        return this;
    }

    public StringBuffer append(CharSequence text, int start, int end) {
        add(slice(text, start, end));
        return this;
    }

    public StringBuffer append(char[] chars, int offset, int count) {
        add(slice(chars, offset, count));
        return this;
    }

    public StringBuffer appendCodePoint(int codePoint) {
        add(Character.toString(codePoint));
        return this;
    }

    public StringBuffer insert(int index, Object value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, String value) {
        addAt(index, value);
        return this;
    }

    public StringBuffer insert(int index, CharSequence value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, char[] value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, boolean value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, char value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, int value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, long value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, float value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, double value) {
        addAt(index, String.valueOf(value));
        return this;
    }

    public StringBuffer insert(int index, CharSequence text, int start, int end) {
        addAt(index, slice(text, start, end));
        return this;
    }

    public StringBuffer insert(int index, char[] chars, int offset, int count) {
        Chars.checkRange(offset, offset + count, chars.length);
        addAt(index, new String(chars, offset, count));
        return this;
    }

    public StringBuffer delete(int start, int end) {
        remove(start, end);
        return this;
    }

    public StringBuffer deleteCharAt(int index) {
        removeAt(index);
        return this;
    }

    public StringBuffer replace(int start, int end, String text) {
        substitute(start, end, text);
        return this;
    }

    public StringBuffer repeat(int codePoint, int count) {
        addRepeated(Character.toString(codePoint), count);
        return this;
    }

    public StringBuffer repeat(CharSequence text, int count) {
        addRepeated(String.valueOf(text), count);
        return this;
    }

    public StringBuffer reverse() {
        flip();
        return this;
    }

    @Override
    public int compareTo(StringBuffer other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return text();
    }
}
