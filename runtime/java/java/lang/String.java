package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import skipflow.runtime.Intrinsics;
import skipflow.support.Locales;
import skipflow.support.Utf8;
import skipflow.support.text.Charsets;

/** Immutable text. */
public final class String
        implements Serializable, Comparable<String>, CharSequence, Constable, ConstantDesc, StringOrder {
    /** Laid out as {@link Chars} describes. */
    private final byte[] value;
    /** True only if some char is beyond Latin-1, so that equal strings have equal bytes. */
    private final boolean wide;
    private int hash;

    String(byte[] value, boolean wide) {
        this.value = value;
        this.wide = wide;
    }

    public String() {
        this("");
    }

    public String(String original) {
        this(original.value, original.wide);
    }

    public String(StringBuilder builder) {
        this(builder.toString());
    }

    public String(StringBuffer buffer) {
        this(buffer.toString());
    }

    public String(char[] chars) {
        this(chars, 0, chars.length);
    }

    public String(char[] chars, int offset, int count) {
        Chars.checkCount(offset, count, chars.length);
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= chars[offset + i];
        }
        wide = bits > 0xFF;
        value = Chars.allocate(count, wide);
        for (int i = 0; i < count; i++) {
            if (wide) {
                Chars.put(value, true, i, chars[offset + i]);
            } else {
                value[i] = (byte) chars[offset + i];
            }
        }
    }

    public String(int[] codePoints, int offset, int count) {
        this(Strings.ofCodePoints(codePoints, offset, count));
    }

    public String(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public String(byte[] bytes, int offset, int count) {
        this(Utf8.decode(checked(bytes, offset, count), offset, count));
    }

    public String(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, int offset, int count, Charset charset) {
        this(Charsets.decode(charset, checked(bytes, offset, count), offset, count));
    }

    public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, Strings.charset(charsetName));
    }

    public String(byte[] bytes, int offset, int count, String charsetName) throws UnsupportedEncodingException {
        this(bytes, offset, count, Strings.charset(charsetName));
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte) {
        this(lowBytes, highByte, 0, lowBytes.length);
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte, int offset, int count) {
        this(Strings.widen(checked(lowBytes, offset, count), highByte, offset, count));
    }

    private static byte[] checked(byte[] bytes, int offset, int count) {
        Chars.checkCount(offset, count, bytes.length);
        return bytes;
    }

    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(char[] chars) {
        return new String(chars);
    }

    public static String valueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String copyValueOf(char[] chars) {
        return new String(chars);
    }

    public static String copyValueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String valueOf(boolean value) {
        return value ? "true" : "false";
    }

    public static String valueOf(char c) {
        return c > 0xFF
                ? new String(new byte[] {(byte) c, (byte) (c >> 8)}, true)
                : new String(new byte[] {(byte) c}, false);
    }

    public static String valueOf(int value) {
        return Long.toString(value);
    }

    public static String valueOf(long value) {
        return Long.toString(value);
    }

    public static String valueOf(float value) {
        return Float.toString(value);
    }

    public static String valueOf(double value) {
        return Double.toString(value);
    }

    public static String format(String format, Object... arguments) {
        return new Formatter().format(format, arguments).toString();
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return new Formatter(locale).format(format, arguments).toString();
    }

    public String formatted(Object... arguments) {
        return format(this, arguments);
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        String between = delimiter.toString();
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < elements.length; i++) {
            joined.append(i == 0 ? "" : between).append(elements[i]);
        }
        return joined.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        String between = delimiter.toString();
        StringBuilder joined = new StringBuilder();
        String before = "";
        for (CharSequence element : elements) {
            joined.append(before).append(element);
            before = between;
        }
        return joined.toString();
    }

    @Override
    public int length() {
        return Intrinsics.arrayLength(value) >> (wide ? 1 : 0);
    }

    @Override
    public boolean isEmpty() {
        return value.length == 0;
    }

    public boolean isBlank() {
        return Strings.leadingSpace(this) == length();
    }

    @Override
    public char charAt(int index) {
        int length = length();
        if (index < 0 || index >= length) {
            throw Chars.badIndex(index, length);
        }
        return Intrinsics.charOf(this, index);
    }

    public int codePointAt(int index) {
        return wide ? Character.codePointAt(this, index) : charAt(index);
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
        Chars.checkRange(start, end, length());
        Chars.checkCount(at, end - start, target.length);
        while (start < end) {
            target[at++] = at(start++);
        }
    }

    public char[] toCharArray() {
        char[] chars = new char[length()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = at(i);
        }
        return chars;
    }

    public byte[] getBytes() {
        return Utf8.encode(this);
    }

    public byte[] getBytes(Charset charset) {
        return Charsets.encode(charset, this);
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return getBytes(Strings.charset(charsetName));
    }

    @Deprecated
    public void getBytes(int start, int end, byte[] lowBytes, int at) {
        String part = substring(start, end);
        Chars.checkCount(at, part.length(), lowBytes.length);
        for (int i = 0; i < part.length(); i++) {
            lowBytes[at + i] = (byte) part.charAt(i);
        }
    }

    public Optional<String> describeConstable() {
        return Optional.of(this);
    }

    @Override
    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof String that)) {
            return false;
        }
        int size = value.length;
        return size == that.value.length && wide == that.wide && Intrinsics.mismatch(value, 0, that.value, 0, size) < 0;
    }

    @Override
    public int hashCode() {
        int h = hash;
        if (h == 0) {
            if (wide) {
                for (int i = 0, length = length(); i < length; i++) {
                    h = 31 * h + at(i);
                }
            } else {
                for (byte c : value) {
                    h = 31 * h + (c & 0xFF);
                }
            }
            hash = h;
        }
        return h;
    }

    @Override
    public String toString() {
        return this;
    }

    public String intern() {
        return StringPool.intern(this);
    }

    public boolean contentEquals(CharSequence other) {
        return length() == other.length() && CharSequence.compare(this, other) == 0;
    }

    public boolean contentEquals(StringBuffer other) {
        return equals(other.toString());
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && length() == other.length() && compareToIgnoreCase(other) == 0;
    }

    @Override
    public int compareTo(String other) {
        int common = Math.min(length(), other.length());
        int i = Chars.mismatch(value, wide, 0, other.value, other.wide, 0, common);
        return i < 0 ? length() - other.length() : at(i) - other.at(i);
    }

    public int compareToIgnoreCase(String other) {
        return StringCase.compare(this, other);
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int count) {
        return holdsRegion(offset, count) && other.holdsRegion(otherOffset, count)
                && (count <= 0 || Chars.mismatch(value, wide, offset, other.value, other.wide, otherOffset, count) < 0);
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (!ignoreCase || count <= 0) {
            return regionMatches(offset, other, otherOffset, count);
        }
        return holdsRegion(offset, count) && other.holdsRegion(otherOffset, count)
                && substring(offset, offset + count)
                        .equalsIgnoreCase(other.substring(otherOffset, otherOffset + count));
    }

    public boolean startsWith(String prefix) {
        return startsWith(prefix, 0);
    }

    public boolean startsWith(String prefix, int offset) {
        return holdsRegion(offset, prefix.length()) && prefix.occursAt(value, wide, offset);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, length() - suffix.length());
    }

    public boolean contains(CharSequence part) {
        return indexOf(part.toString()) >= 0;
    }

    public int indexOf(int codePoint) {
        return find(codePoint, 0, length());
    }

    public int indexOf(int codePoint, int from) {
        return find(codePoint, Math.max(from, 0), length());
    }

    public int indexOf(int codePoint, int start, int end) {
        Chars.checkRange(start, end, length());
        return find(codePoint, start, end);
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return part.findIn(value, wide, from, length());
    }

    public int indexOf(String part, int start, int end) {
        Chars.checkRange(start, end, length());
        return part.findIn(value, wide, start, end);
    }

    public int lastIndexOf(int codePoint) {
        return lastIndexOf(codePoint, length());
    }

    public int lastIndexOf(int codePoint, int from) {
        int end = length();
        for (int i = Math.min(from, end - 1); i >= 0; i--) {
            if (holds(codePoint, i, end)) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, length());
    }

    public int lastIndexOf(String part, int from) {
        return part.findLastIn(value, wide, from, length());
    }

    public String substring(int start) {
        return substring(start, length());
    }

    public String substring(int start, int end) {
        int length = length();
        Chars.checkRange(start, end, length);
        return end - start == length ? this : start == end ? "" : Chars.string(value, wide, start, end - start);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    public String concat(String other) {
        if (other.isEmpty()) {
            return this;
        }
        boolean eitherWide = wide || other.wide;
        byte[] bytes = Chars.allocate((long) length() + other.length(), eitherWide);
        copyTo(bytes, eitherWide, 0);
        other.copyTo(bytes, eitherWide, length());
        return new String(bytes, eitherWide);
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if (count == 0 || isEmpty()) {
            return "";
        }
        int length = length();
        byte[] bytes = Chars.allocate((long) length * count, wide);
        for (int i = 0; i < count; i++) {
            copyTo(bytes, wide, i * length);
        }
        return count == 1 ? this : new String(bytes, wide);
    }

    public String replace(char target, char replacement) {
        if (target == replacement || indexOf(target) < 0) {
            return this;
        }
        char[] chars = toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == target) {
                chars[i] = replacement;
            }
        }
        return new String(chars);
    }

    public String replace(CharSequence target, CharSequence replacement) {
        return Strings.replace(this, target.toString(), replacement.toString());
    }

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        int separator = Strings.literalChar(regex);
        return separator >= 0 ? Strings.split(this, separator, limit) : Pattern.compile(regex).split(this, limit);
    }

    public String[] splitWithDelimiters(String regex, int limit) {
        return Pattern.compile(regex).splitWithDelimiters(this, limit);
    }

    public String toLowerCase() {
        return StringCase.lower(this, StringCase.isTurkic(Locales.general, this));
    }

    public String toLowerCase(Locale locale) {
        return StringCase.lower(this, StringCase.isTurkic(Objects.requireNonNull(locale), this));
    }

    public String toUpperCase() {
        return StringCase.upper(this, StringCase.isTurkic(Locales.general, this));
    }

    public String toUpperCase(Locale locale) {
        return StringCase.upper(this, StringCase.isTurkic(Objects.requireNonNull(locale), this));
    }

    public String trim() {
        int start = 0;
        int end = length();
        while (start < end && at(start) <= ' ') {
            start++;
        }
        while (start < end && at(end - 1) <= ' ') {
            end--;
        }
        return substring(start, end);
    }

    public String strip() {
        return stripLeading().stripTrailing();
    }

    public String stripLeading() {
        return substring(Strings.leadingSpace(this));
    }

    public String stripTrailing() {
        int end = length();
        while (end > 0 && Character.isWhitespace(at(end - 1))) {
            end--;
        }
        return substring(0, end);
    }

    public Stream<String> lines() {
        return Strings.lines(this).stream();
    }

    public String indent(int spaces) {
        return Strings.indent(this, spaces);
    }

    public String stripIndent() {
        return Strings.stripIndent(this);
    }

    public String translateEscapes() {
        return Strings.translateEscapes(this);
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    boolean isWide() {
        return wide;
    }

    /** Laid out as {@link Chars} describes, and never to be changed. */
    byte[] bytes() {
        return value;
    }

    void copyTo(byte[] target, boolean targetWide, int at) {
        Chars.copy(value, wide, 0, target, targetWide, at, length());
    }

    /** The first index, not below {@code from}, where this string lies in the first {@code end} chars of a text. */
    int findIn(byte[] text, boolean textWide, int from, int end) {
        boolean skipToFirstByte = !wide && !textWide && value.length > 0;
        for (int i = Math.min(Math.max(from, 0), end), last = end - length(); i <= last; i++) {
            if (skipToFirstByte) {
                i = Intrinsics.indexOfByte(text, i, last + 1, at(0));
            }
            if (i < 0 || occursAt(text, textWide, i)) {
                return i;
            }
        }
        return -1;
    }

    int findLastIn(byte[] text, boolean textWide, int from, int end) {
        for (int i = Math.min(from, end - length()); i >= 0; i--) {
            if (occursAt(text, textWide, i)) {
                return i;
            }
        }
        return -1;
    }

    private boolean occursAt(byte[] text, boolean textWide, int offset) {
        return Chars.mismatch(value, wide, 0, text, textWide, offset, length()) < 0;
    }

    private int find(int codePoint, int start, int end) {
        if (!wide) {
            return codePoint >>> 8 == 0 ? Intrinsics.indexOfByte(value, start, end, codePoint) : -1;
        }
        for (int i = start; i < end; i++) {
            if (holds(codePoint, i, end)) {
                return i;
            }
        }
        return -1;
    }

    private boolean holds(int codePoint, int index, int end) {
        char c = at(index);
        return c == codePoint || index + 1 < end && Character.isSurrogatePair(c, at(index + 1))
                && Character.toCodePoint(c, at(index + 1)) == codePoint;
    }

    private boolean holdsRegion(int offset, int count) {
        return offset >= 0 && (long) offset + count <= length();
    }

    /** The caller has checked the index. */
    char at(int index) {
        return Intrinsics.charOf(this, index);
    }
}
