package java.lang;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Text that can be read char by char. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    default void getChars(int start, int end, char[] target, int at) {
        Objects.checkFromToIndex(start, end, length());
        Objects.checkFromIndexSize(at, end - start, target.length);
        while (start < end) {
            target[at++] = charAt(start++);
        }
    }

    default IntStream chars() {
        int[] chars = new int[length()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = charAt(i);
        }
        return Arrays.stream(chars);
    }

    default IntStream codePoints() {
        int[] codePoints = new int[Character.codePointCount(this, 0, length())];
        for (int i = 0, at = 0; i < codePoints.length; i++) {
            codePoints[i] = Character.codePointAt(this, at);
            at += Character.charCount(codePoints[i]);
        }
        return Arrays.stream(codePoints);
    }

    static int compare(CharSequence left, CharSequence right) {
        for (int i = 0, common = Math.min(left.length(), right.length()); i < common; i++) {
            int difference = left.charAt(i) - right.charAt(i);
            if (difference != 0) {
                return difference;
            }
        }
        return left.length() - right.length();
    }
}
