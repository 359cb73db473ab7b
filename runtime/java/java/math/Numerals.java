package java.math;

import java.util.Objects;

/** Big integers to and from text. Long numbers are halved again and again, to gain from fast multiplication. */
final class Numerals {
    private static final int DIRECT_LIMBS = 40;

    private final int radix;
    /** As many digits as always fit a positive int, and the radix to that power. */
    private int groupDigits = 1;
    private int groupValue;
    /** {@code groupValue} squared i times, each made when first needed. */
    private final int[][] squares = new int[32][];

    private Numerals(int radix) {
        this.radix = radix;
        for (groupValue = radix; groupValue <= Integer.MAX_VALUE / radix; groupValue *= radix) {
            groupDigits++;
        }
    }

    static String print(int[] magnitude, int radix) {
        Numerals numerals = new Numerals(radix);
        int level = 0;
        while ((long) (31 - Integer.numberOfLeadingZeros(numerals.groupValue)) << level < Limbs.bitLength(magnitude)) {
            level++;
        }
        char[] digits = new char[numerals.groupDigits << level];
        numerals.write(magnitude, level, digits, digits.length);
        int start = 0;
        while (digits[start] == '0') {
            start++;
        }
        return new String(digits, start, digits.length - start);
    }

    static BigInteger parse(String text, int radix) {
        Objects.requireNonNull(text);
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.indexOf('-', 1) > 0 || text.indexOf('+', 1) > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        while (start < text.length() - 1 && text.charAt(start) == '0') {
            start++;
        }
        return BigInteger.of(text.startsWith("-") ? -1 : 1, new Numerals(radix).read(text, start, text.length()));
    }

    /** Fills the 2^level groups before {@code end}. */
    private void write(int[] number, int level, char[] digits, int end) {
        if (number.length > DIRECT_LIMBS) {
            int[][] halves = Limbs.divide(number, square(level - 1));
            write(halves[1], level - 1, digits, end);
            write(halves[0], level - 1, digits, end - (groupDigits << level - 1));
            return;
        }
        int[] rest = Limbs.resize(number, number.length);
        for (int groups = 1 << level, length = rest.length; groups > 0; groups--) {
            int group = (int) Limbs.divideInPlace(rest, length, groupValue);
            length -= length > 0 && rest[length - 1] == 0 ? 1 : 0;
            for (int i = 0; i < groupDigits; i++, group /= radix) {
                digits[--end] = group == 0 ? '0' : Character.forDigit(group % radix, radix);
            }
        }
    }

    private int[] read(String text, int start, int end) {
        if (end - start <= groupDigits) {
            return Limbs.of(Integer.parseInt(text.substring(start, end), radix));
        }
        int level = 31 - Integer.numberOfLeadingZeros((end - start - 1) / groupDigits);
        int middle = end - (groupDigits << level);
        return Limbs.add(Limbs.multiply(read(text, start, middle), square(level)), read(text, middle, end));
    }

    private int[] square(int level) {
        if (squares[level] == null) {
            squares[level] = level == 0 ? Limbs.of(groupValue) : Limbs.multiply(square(level - 1), square(level - 1));
        }
        return squares[level];
    }
}
