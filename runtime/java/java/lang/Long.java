package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.util.Optional;
import skipflow.runtime.Intrinsics;

/** A boxed {@code long}, and operations on the primitive. */
public final class Long extends Number implements Comparable<Long>, Constable, ConstantDesc {
    private static final long serialVersionUID = 4290774380558885855L;

    public static final long MIN_VALUE = 0x8000000000000000L;
    public static final long MAX_VALUE = 0x7FFFFFFFFFFFFFFFL;
    public static final int SIZE = 64;
    public static final int BYTES = 8;
    public static final Class<Long> TYPE = long.class;

    private final long value;

    @Deprecated
    public Long(long value) {
        this.value = value;
    }

    @Deprecated
    public Long(String text) throws NumberFormatException {
        this(parseLong(text));
    }

    public static Long valueOf(long value) {
        return value >= -128 && value <= 127 ? Cache.BOXES[(int) value + 128] : new Long(value);
    }

    public static Long valueOf(String text) throws NumberFormatException {
        return valueOf(parseLong(text));
    }

    public static Long valueOf(String text, int radix) throws NumberFormatException {
        return valueOf(parseLong(text, radix));
    }

    public static long parseLong(String text) throws NumberFormatException {
        return parseLong(text, 10);
    }

    public static long parseLong(String text, int radix) throws NumberFormatException {
        return Digits.parse(text, radix, MAX_VALUE);
    }

    public static long parseLong(CharSequence text, int start, int end, int radix) throws NumberFormatException {
        return Digits.parse(text, start, end, radix, MAX_VALUE);
    }

    public static long parseUnsignedLong(String text) throws NumberFormatException {
        return parseUnsignedLong(text, 10);
    }

    public static long parseUnsignedLong(String text, int radix) throws NumberFormatException {
        return Digits.parseUnsigned(text, radix, -1L);
    }

    public static long parseUnsignedLong(CharSequence text, int start, int end, int radix)
            throws NumberFormatException {
        return parseUnsignedLong(TextBuffer.slice(text.toString(), start, end), radix);
    }

    public static Long decode(String text) throws NumberFormatException {
        return valueOf(Digits.decode(text, MAX_VALUE));
    }

    public static Long getLong(String property) {
        return getLong(property, null);
    }

    public static Long getLong(String property, long fallback) {
        return getLong(property, valueOf(fallback));
    }

    public static Long getLong(String property, Long fallback) {
        String text = SystemProperties.find(property);
        try {
            return text == null ? fallback : decode(text);
        } catch (NumberFormatException malformed) {
            return fallback;
        }
    }

    public static String toString(long value) {
        byte[] digits = new byte[decimalLength(value)];
        putDecimal(value, digits, 0, digits.length);
        return new String(digits, false);
    }

    /** With the sign, if there is one. */
    static int decimalLength(long value) {
        int length = value < 0 ? 2 : 1;
        // Unsigned, as negative numbers reach one further than positive ones.
        for (long power = 1, tenth = unsignedTenth(value < 0 ? -value : value); power <= tenth; power *= 10) {
            length++;
        }
        return length;
    }

    /** Fills a range that has the number's {@link #decimalLength}. */
    static void putDecimal(long value, byte[] digits, int start, int end) {
        long rest = value < 0 ? -value : value;
        digits[start] = '-';
        do {
            long next = unsignedTenth(rest);
            digits[--end] = (byte) ('0' + rest - next * 10);
            rest = next;
        } while (rest != 0);
    }

    private static long unsignedTenth(long value) {
        return Intrinsics.multiplyHighUnsigned(value, 0xCCCC_CCCC_CCCC_CCCDL) >>> 3;
    }

    public static String toString(long value, int radix) {
        return value < 0 ? "-".concat(toUnsignedString(-value, radix)) : toUnsignedString(value, radix);
    }

    public static String toUnsignedString(long value) {
        return toUnsignedString(value, 10);
    }

    public static String toUnsignedString(long value, int radix) {
        return Digits.unsigned(value, radix);
    }

    public static String toHexString(long value) {
        return Digits.bitGroups(value, 4);
    }

    public static String toOctalString(long value) {
        return Digits.bitGroups(value, 3);
    }

    public static String toBinaryString(long value) {
        return Digits.bitGroups(value, 1);
    }

    public static long sum(long left, long right) {
        return left + right;
    }

    public static long max(long left, long right) {
        return Math.max(left, right);
    }

    public static long min(long left, long right) {
        return Math.min(left, right);
    }

    public static int signum(long value) {
        return compare(value, 0);
    }

    public static int compareUnsigned(long left, long right) {
        return compare(left ^ MIN_VALUE, right ^ MIN_VALUE);
    }

    public static long divideUnsigned(long dividend, long divisor) {
        // Halving the dividend makes it signed, and the quotient at most one too small.
        long quotient = divisor < 0 ? 0 : (dividend >>> 1) / divisor << 1;
        return compareUnsigned(dividend - quotient * divisor, divisor) >= 0 ? quotient + 1 : quotient;
    }

    public static long remainderUnsigned(long dividend, long divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static int bitCount(long value) {
        long pairs = value - (value >>> 1 & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + (pairs >>> 2 & 0x3333333333333333L);
        long bytes = nibbles + (nibbles >>> 4) & 0x0F0F0F0F0F0F0F0FL;
        return (int) (bytes * 0x0101010101010101L >>> 56);
    }

    public static int numberOfLeadingZeros(long value) {
        return Intrinsics.leadingZeros(value);
    }

    public static int numberOfTrailingZeros(long value) {
        return Intrinsics.trailingZeros(value);
    }

    public static long reverse(long value) {
        return reverseGroups(value, 1);
    }

    public static long reverseBytes(long value) {
        return reverseGroups(value, 8);
    }

    private static long reverseGroups(long value, int groupBits) {
        long lowHalves = -1L;
        for (int half = 32; half >= groupBits; half >>= 1) {
            lowHalves ^= lowHalves << half;
            value = (value & lowHalves) << half | value >>> half & lowHalves;
        }
        return value;
    }

    public static long compress(long value, long mask) {
        long packed = 0;
        for (long bit = 1; mask != 0; bit <<= 1, mask &= mask - 1) {
            packed |= (value & lowestOneBit(mask)) == 0 ? 0 : bit;
        }
        return packed;
    }

    public static long expand(long value, long mask) {
        long spread = 0;
        for (; mask != 0; value >>>= 1, mask &= mask - 1) {
            spread |= (value & 1) == 0 ? 0 : lowestOneBit(mask);
        }
        return spread;
    }

    public static long highestOneBit(long value) {
        return value == 0 ? 0 : 1L << 63 - numberOfLeadingZeros(value);
    }

    public static long lowestOneBit(long value) {
        return value & -value;
    }

    public static long rotateLeft(long value, int distance) {
        return value << distance | value >>> -distance;
    }

    public static long rotateRight(long value, int distance) {
        return value >>> distance | value << -distance;
    }

    public static int hashCode(long value) {
        return (int) (value ^ value >>> 32);
    }

    public static int compare(long left, long right) {
        return left < right ? -1 : left == right ? 0 : 1;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public int compareTo(Long other) {
        return compare(value, other.value);
    }

    public Optional<Long> describeConstable() {
        return Optional.of(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Long that && value == that.value;
    }

    @Override
    public int hashCode() {
        return hashCode(value);
    }

    @Override
    public String toString() {
        return toString(value);
    }

    private static final class Cache {
        static final Long[] BOXES = new Long[256];

        static {
            for (int i = 0; i < 256; i++) {
                BOXES[i] = new Long(i - 128);
            }
        }
    }
}
