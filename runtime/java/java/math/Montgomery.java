package java.math;

/**
 * Powers modulo an odd number, without division. A residue is held times R, a power of two above four times the
 * modulus, and stays below twice the modulus. Its digits leave ten bits of a long free, so that a whole column of
 * products is summed without carries.
 */
final class Montgomery {
    private static final int BITS = 54;
    private static final int SPARE = Long.SIZE - BITS;
    private static final long MASK = (1L << BITS) - 1;
    /** With more, the sum of a column could overflow. */
    static final int MAX_MODULUS_BITS = 250 * BITS;

    private final long[] modulus;
    /** Times the modulus, this is minus one in the lowest digit. */
    private final long inverse;
    /** The multiple of the modulus that clears the lower half of a product. */
    private final long[] multiple;

    private Montgomery(long[] modulus) {
        this.modulus = modulus;
        multiple = new long[modulus.length];
        // Each step of Newton's method doubles the bits that are right.
        long guess = 1;
        for (int bits = 1; bits < BITS; bits *= 2) {
            guess *= 2 + guess * modulus[0];
        }
        inverse = guess;
    }

    /** The exponent is positive. It is taken from the top, in windows that end with a set bit. */
    static BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus) {
        int length = (modulus.bitLength() + 1) / BITS + 1;
        Montgomery ring = new Montgomery(digits(modulus, length));
        int window = exponent.bitLength() > 256 ? 5 : exponent.bitLength() > 24 ? 3 : 1;
        long[][] oddPowers = new long[1 << window - 1][];
        oddPowers[0] = digits(base.shiftLeft(BITS * length).remainder(modulus), length);
        long[] square = ring.multiply(oddPowers[0], oddPowers[0]);
        for (int i = 1; i < oddPowers.length; i++) {
            oddPowers[i] = ring.multiply(oddPowers[i - 1], square);
        }
        long[] result = oddPowers[0];
        for (int bit = exponent.bitLength() - 2, digit = 0, end = 0; bit >= 0; bit--) {
            result = ring.multiply(result, result);
            boolean set = exponent.testBit(bit);
            if (set && digit == 0) {
                end = Math.max(bit - window + 1, 0);
                while (!exponent.testBit(end)) {
                    end++;
                }
            }
            digit = 2 * digit + (set ? 1 : 0);
            if (digit != 0 && bit == end) {
                result = ring.multiply(result, oddPowers[digit >> 1]);
                digit = 0;
            }
        }
        return number(ring.multiply(result, digits(BigInteger.ONE, length))).remainder(modulus);
    }

    /** The product divided by R. */
    private long[] multiply(long[] a, long[] b) {
        int length = modulus.length;
        long[] result = new long[length];
        long carry = 0;
        for (int column = 0; column < 2 * length; column++) {
            int from = Math.max(column - length + 1, 0);
            int to = Math.min(column, length);
            // A column is known by its sum modulo 2^64, and by the sum of what its products hold above a digit.
            long sum = carry;
            long above = 0;
            for (int i = from, j = column - from; i < to; i++, j--) {
                long left = a[i];
                long right = b[j];
                sum += left * right;
                above += Math.unsignedMultiplyHigh(left << SPARE, right);
                left = multiple[i];
                right = modulus[j];
                sum += left * right;
                above += Math.unsignedMultiplyHigh(left << SPARE, right);
            }
            if (column < length) {
                sum += a[column] * b[0];
                long clearing = sum * inverse & MASK;
                multiple[column] = clearing;
                sum += clearing * modulus[0];
                above += Math.unsignedMultiplyHigh(a[column] << SPARE, b[0])
                        + Math.unsignedMultiplyHigh(clearing << SPARE, modulus[0]);
            } else {
                result[column - length] = sum & MASK;
            }
            carry = above + (sum - (above << BITS) >>> BITS);
        }
        return result;
    }

    private static long[] digits(BigInteger number, int length) {
        long[] digits = new long[length];
        for (int i = 0; i < length; i++, number = number.shiftRight(BITS)) {
            digits[i] = number.longValue() & MASK;
        }
        return digits;
    }

    private static BigInteger number(long[] digits) {
        BigInteger number = BigInteger.ZERO;
        for (int i = digits.length - 1; i >= 0; i--) {
            number = number.shiftLeft(BITS).add(BigInteger.valueOf(digits[i]));
        }
        return number;
    }
}
