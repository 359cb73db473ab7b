package java.lang;

import java.util.Objects;
import skipflow.runtime.Intrinsics;

/** What {@link StringBuilder} and {@link StringBuffer} share: all but the methods that return their own type. */
abstract class TextBuffer implements CharSequence {
    private byte[] bytes;
    private boolean wide;
    private int length;

    TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    @Override
    public int length() {
        return length;
    }

    public int capacity() {
        return room();
    }

    /** Apart from {@link #capacity}, so that the compiler can tell whether the program itself calls that. */
    private int room() {
        return wide ? bytes.length >> 1 : bytes.length;
    }

    public void ensureCapacity(int minimum) {
        reserve(minimum, false);
    }

    public void trimToSize() {
        move(length, wide);
    }

    public void setLength(int newLength) {
        if (newLength < 0) {
            throw new StringIndexOutOfBoundsException(newLength);
        }
        reserve(newLength, false);
        for (int i = length; i < newLength; i++) {
            Chars.put(bytes, wide, i, '\0');
        }
        length = newLength;
    }

    @Override
    public char charAt(int index) {
        if (!wide && index >= 0 && index < length) {
            return (char) (bytes[index] & 0xFF);
        }
        Chars.checkIndex(index, length);
        return Chars.get(bytes, true, index);
    }

    public void setCharAt(int index, char c) {
        Chars.checkIndex(index, length);
        if (c > 0xFF) {
            reserve(length, true);
        }
        Chars.put(bytes, wide, index, c);
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int start, int end) {
        return Character.codePointCount(this, start, end);
    }

    public int offsetByCodePoints(int index, int codePoints) {
        return Character.offsetByCodePoints(this, index, codePoints);
    }

    @Override
    public void getChars(int start, int end, char[] target, int at) {
        Chars.checkRange(start, end, length);
        Objects.checkFromToIndex(at, at + end - start, target.length);
        while (start < end) {
            target[at++] = Chars.get(bytes, wide, start++);
        }
    }

    public String substring(int start) {
        return substring(start, length);
    }

    public String substring(int start, int end) {
        Chars.checkRange(start, end, length);
        return Chars.string(bytes, wide, start, end - start);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return part.findIn(bytes, wide, from, length);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, length);
    }

    public int lastIndexOf(String part, int from) {
        return part.findLastIn(bytes, wide, from, length);
    }

    final String text() {
        return wide ? Chars.string(bytes, true, 0, length) : Chars.narrowString(bytes, 0, length);
    }

    final void add(char c) {
        if (!wide && c <= 0xFF && length < bytes.length) {
            bytes[length++] = (byte) c;
        } else {
            reserve(length + 1L, c > 0xFF);
            Chars.put(bytes, wide, length++, c);
        }
    }

    final void add(String text) {
        if (text == null) {
            text = "null";
        }
        int count = text.length();
        if (wide || text.isWide() || count > bytes.length - length) {
            reserve((long) length + count, text.isWide());
        }
        if (wide) {
            text.copyTo(bytes, true, length);
        } else {
            Intrinsics.copyElements(text.bytes(), 0, bytes, length, count);
        }
        length += count;
    }

    final void add(long number) {
        int end = length + Long.decimalLength(number);
        if (wide || end < 0 || end > bytes.length) {
            add(Long.toString(number));
        } else {
            Long.putDecimal(number, bytes, length, end);
            length = end;
        }
    }

    final void addRepeated(String text, int count) {
        add(text.repeat(count));
    }

    final void addAt(int index, String text) {
        Chars.checkRange(index, length, length);
        splice(index, index, text == null ? "null" : text);
    }

    final void remove(int start, int end) {
        substitute(start, end, "");
    }

    final void removeAt(int index) {
        Chars.checkIndex(index, length);
        splice(index, index + 1, "");
    }

    final void substitute(int start, int end, String text) {
        end = Math.min(end, length);
        Chars.checkRange(start, end, length);
        splice(start, end, text);
    }

    final void flip() {
        for (int left = 0, right = length - 1; left < right; left++, right--) {
            if (wide) {
                swap(left, right);
            } else {
                byte first = bytes[left];
                bytes[left] = bytes[right];
                bytes[right] = first;
            }
        }
        // The halves of each surrogate pair go back in order.
        for (int i = 0; wide && i + 1 < length; i++) {
            if (Character.isSurrogatePair(Chars.get(bytes, true, i + 1), Chars.get(bytes, true, i))) {
                swap(i, ++i);
            }
        }
    }

    static String slice(CharSequence text, int start, int end) {
        if (text == null) {
            text = "null";
        }
        Objects.checkFromToIndex(start, end, text.length());
        if (text instanceof String string) {
            return string.substring(start, end);
        }
        char[] chars = new char[end - start];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = text.charAt(start + i);
        }
        return new String(chars);
    }

    static String slice(char[] chars, int offset, int count) {
        Objects.checkFromToIndex(offset, offset + count, chars.length);
        return new String(chars, offset, count);
    }

    private void swap(int left, int right) {
        char c = Chars.get(bytes, true, left);
        Chars.put(bytes, true, left, Chars.get(bytes, true, right));
        Chars.put(bytes, true, right, c);
    }

    private void splice(int start, int end, String text) {
        int count = text.length();
        reserve((long) length - (end - start) + count, text.isWide());
        Chars.copy(bytes, wide, end, bytes, wide, start + count, length - end);
        text.copyTo(bytes, wide, start);
        length += count - (end - start);
    }

    private void reserve(long needed, boolean needsWide) {
        long capacity = room();
        if (needed > capacity) {
            // Doubling stops where wide chars would no longer fit an array.
            move(Math.max(needed, Math.min(2 * capacity + 2, Integer.MAX_VALUE >> (wide ? 1 : 0))), wide || needsWide);
        } else if (needsWide && !wide) {
            move(capacity, true);
        }
    }

    private void move(long capacity, boolean toWide) {
        byte[] moved = Chars.allocate(capacity, toWide);
        Chars.copy(bytes, wide, 0, moved, toWide, 0, length);
        bytes = moved;
        wide = toWide;
    }
}
