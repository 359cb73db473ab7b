package java.lang;

import skipflow.runtime.Intrinsics;

/** A whole number of any size, with just the arithmetic to move between binary and decimal without error. */
final class ExactScaler {
    private static final int LIMB_BITS = 31;

    private int[] limbs = new int[6];
    private int size;
    private boolean inexact;

    ExactScaler(long value) {
        extend(value);
    }

    void multiplyAdd(int factor, int addend) {
        long carry = addend;
        for (int i = 0; i < size; i++) {
            carry += (long) limbs[i] * factor;
            limbs[i] = (int) carry & Integer.MAX_VALUE;
            carry >>= LIMB_BITS;
        }
        extend(carry);
    }

    /** The number must not be zero. */
    int bitLength() {
        return LIMB_BITS * (size - 1) + 32 - Integer.numberOfLeadingZeros(limbs[size - 1]);
    }

    /**
     * Multiplies by powers of two and ten. The result's whole part must be below 2^62. Returns twice that, plus one
     * if there was a fraction.
     */
    long scale(int twos, int tens) {
        twos += tens;
        for (int left = tens; left > 0; left -= 13) {
            multiplyAdd(fiveToThe(left), 0);
        }
        for (int left = twos; left > 0; left -= 30) {
            multiplyAdd(1 << Math.min(left, 30), 0);
        }
        for (int left = -twos; left > 0; left -= 30) {
            divide(1 << Math.min(left, 30));
        }
        for (int left = -tens; left > 0; left -= 13) {
            divide(fiveToThe(left));
        }
        return ((long) limbs[1] << LIMB_BITS | limbs[0]) << 1 | (inexact ? 1 : 0);
    }

    /** As {@link #scale(int, int)}, for a positive long. For numbers of everyday size, two longs are enough. */
    static long scale(long value, int twos, int tens) {
        int dropped = -twos - tens;
        if (tens < 0 || tens > 2 * 13 || dropped <= 0 || dropped >= Long.SIZE) {
            return new ExactScaler(value).scale(twos, tens);
        }
        long fives = (long) fiveToThe(tens) * fiveToThe(tens - 13);
        long lower = value * fives;
        long whole = Math.unsignedMultiplyHigh(value, fives) << -dropped | lower >>> dropped;
        return whole << 1 | (lower << -dropped != 0 ? 1 : 0);
    }

    /** Stops at the largest power that fits a limb. */
    private static int fiveToThe(int exponent) {
        int power = 1;
        for (int bits = Math.min(exponent, 13), square = 5; bits > 0; bits >>= 1, square *= square) {
            power *= (bits & 1) == 0 ? 1 : square;
        }
        return power;
    }

    private void divide(int divisor) {
        long rest = 0;
        for (int i = size - 1; i >= 0; i--) {
            rest = rest << LIMB_BITS | limbs[i];
            long quotient = rest / divisor;
            limbs[i] = (int) quotient;
            rest -= quotient * divisor;
        }
        inexact |= rest != 0;
        if (size > 0 && limbs[size - 1] == 0) {
            size--;
        }
    }

    private void extend(long carry) {
        for (; carry != 0; carry >>= LIMB_BITS) {
            if (size == limbs.length) {
                limbs = (int[]) Intrinsics.copyOfRange(limbs, 0, 2 * size);
            }
            limbs[size++] = (int) carry & Integer.MAX_VALUE;
        }
    }
}
