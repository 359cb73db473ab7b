package java.math;

import skipflow.runtime.Intrinsics;

/**
 * Arithmetic on natural numbers held as unsigned 32-bit limbs, lowest first, the highest never zero. Arguments are
 * never changed, so results may share them.
 */
final class Limbs {
    static final long MASK = 0xFFFFFFFFL;

    /** Below these sizes the schoolbook methods are faster than dividing the work. */
    private static final int KARATSUBA_LIMBS = 48;
    private static final int RECURSIVE_DIVISION_LIMBS = 96;

    private Limbs() {}

    static int[] of(long unsigned) {
        int high = (int) (unsigned >>> 32);
        return high != 0 ? new int[] {(int) unsigned, high} : unsigned != 0 ? new int[] {(int) unsigned} : new int[0];
    }

    static int[] trim(int[] limbs) {
        int length = limbs.length;
        while (length > 0 && limbs[length - 1] == 0) {
            length--;
        }
        return length == limbs.length ? limbs : resize(limbs, length);
    }

    static int[] resize(int[] limbs, int length) {
        return (int[]) Intrinsics.copyOfRange(limbs, 0, length);
    }

    static long lowBits(int[] a) {
        return a.length == 0 ? 0 : a.length == 1 ? a[0] & MASK : (long) a[1] << 32 | a[0] & MASK;
    }

    static int bitLength(int[] a) {
        return a.length == 0 ? 0 : 32 * a.length - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    static int compare(int[] a, int[] b) {
        if (a.length != b.length) {
            return a.length < b.length ? -1 : 1;
        }
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] != b[i]) {
                return Integer.compareUnsigned(a[i], b[i]);
            }
        }
        return 0;
    }

    static int[] add(int[] a, int[] b) {
        if (a.length < b.length) {
            return add(b, a);
        }
        if (a.length < 2 || a.length == 2 && (lowBits(a) | lowBits(b)) >= 0) {
            return of(lowBits(a) + lowBits(b));
        }
        int[] sum = resize(a, a.length);
        if (addInto(sum, 0, b)) {
            sum = resize(sum, a.length + 1);
            sum[a.length] = 1;
        }
        return sum;
    }

    /** The first is not the smaller. */
    static int[] subtract(int[] a, int[] b) {
        if (a.length <= 2) {
            return of(lowBits(a) - lowBits(b));
        }
        int[] difference = resize(a, a.length);
        long borrow = 0;
        for (int i = 0; i < b.length; i++) {
            borrow += (difference[i] & MASK) - (b[i] & MASK);
            difference[i] = (int) borrow;
            borrow >>= 32;
        }
        for (int i = b.length; borrow != 0; i++) {
            borrow = difference[i]-- == 0 ? -1 : 0;
        }
        return trim(difference);
    }

    static int[] multiply(int[] a, int[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        if (a.length <= 2 && Math.unsignedMultiplyHigh(lowBits(a), lowBits(b)) == 0) {
            return of(lowBits(a) * lowBits(b));
        }
        int[] product = new int[a.length + b.length];
        if (b.length < KARATSUBA_LIMBS) {
            for (int i = 0; i < b.length; i++) {
                product[i + a.length] = addMultiple(product, i, a, b[i] & MASK);
            }
            return trim(product);
        }
        int half = (a.length + 1) / 2;
        int[] aLow = below(a, half);
        int[] aHigh = above(a, half);
        int[] bLow = below(b, half);
        int[] bHigh = above(b, half);
        int[] low = multiply(aLow, bLow);
        int[] high = multiply(aHigh, bHigh);
        addInto(product, 0, low);
        addInto(product, half, bHigh.length == 0
                ? multiply(aHigh, b)
                : subtract(multiply(add(aLow, aHigh), add(bLow, bHigh)), add(low, high)));
        addInto(product, 2 * half, high);
        return trim(product);
    }

    /** The quotient and the remainder. The divisor is not zero. */
    static int[][] divide(int[] a, int[] b) {
        int excess = a.length - b.length;
        if (excess < 0) {
            return new int[][] {new int[0], a};
        }
        if (b.length == 1) {
            int[] quotient = resize(a, a.length);
            long rest = divideInPlace(quotient, quotient.length, b[0] & MASK);
            return new int[][] {trim(quotient), of(rest)};
        }
        if (Math.min(excess, b.length) < RECURSIVE_DIVISION_LIMBS) {
            return longDivision(a, b);
        }
        int ignored = b.length - excess - 2;
        if (ignored <= 0) {
            // The quotient is long: find its two halves in turn.
            int half = excess / 2;
            int[][] high = divide(above(a, half), b);
            int[][] low = divide(join(high[1], half, below(a, half)), b);
            return new int[][] {join(high[0], half, low[0]), low[1]};
        }
        // The quotient is short: the leading limbs alone give it, or one too many.
        int[][] estimate = divide(above(a, ignored), above(b, ignored));
        int[] rest = join(estimate[1], ignored, below(a, ignored));
        int[] owed = multiply(estimate[0], below(b, ignored));
        return compare(rest, owed) >= 0
                ? new int[][] {estimate[0], subtract(rest, owed)}
                : new int[][] {subtract(estimate[0], of(1)), subtract(add(rest, b), owed)};
    }

    /** Divides the first limbs by one limb, and returns the remainder. */
    static long divideInPlace(int[] a, int length, long divisor) {
        long rest = 0;
        for (int i = length - 1; i >= 0; i--) {
            rest = rest << 32 | a[i] & MASK;
            long digit = rest >= 0 ? rest / divisor : Long.divideUnsigned(rest, divisor);
            a[i] = (int) digit;
            rest -= digit * divisor;
        }
        return rest;
    }

    static int[] shiftLeft(int[] a, int bits) {
        if (a.length == 0 || bits == 0) {
            return a;
        }
        checkBitLength((long) bitLength(a) + bits);
        int[] shifted = new int[bitLength(a) + bits + 31 >>> 5];
        long carry = 0;
        for (int from = 0, to = bits >> 5; to < shifted.length; from++, to++) {
            carry |= from < a.length ? (a[from] & MASK) << (bits & 31) : 0;
            shifted[to] = (int) carry;
            carry >>>= 32;
        }
        return shifted;
    }

    static int[] shiftRight(int[] a, int bits) {
        int[] shifted = new int[Math.max(bitLength(a) - bits, 0) + 31 >>> 5];
        for (int from = bits >> 5, to = 0; to < shifted.length; from++, to++) {
            long next = from + 1 < a.length ? a[from + 1] : 0;
            shifted[to] = (int) ((next << 32 | a[from] & MASK) >>> (bits & 31));
        }
        return shifted;
    }

    static void checkBitLength(long bits) {
        if (bits > Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
    }

    /** Each limb of the quotient is guessed from the leading limbs, at most one too large, and then put right. */
    private static int[][] longDivision(int[] a, int[] b) {
        int length = b.length;
        int shift = Integer.numberOfLeadingZeros(b[length - 1]);
        int[] divisor = shiftLeft(b, shift);
        int[] rest = resize(shiftLeft(a, shift), a.length + 1);
        long first = divisor[length - 1] & MASK;
        long second = divisor[length - 2] & MASK;
        int[] quotient = new int[a.length - length + 1];
        for (int at = quotient.length - 1; at >= 0; at--) {
            long leading = (long) rest[at + length] << 32 | rest[at + length - 1] & MASK;
            long guess = Math.min(Long.divideUnsigned(leading, first), MASK);
            long left = leading - guess * first;
            while (left <= MASK
                    && Long.compareUnsigned(guess * second, left << 32 | rest[at + length - 2] & MASK) > 0) {
                guess--;
                left += first;
            }
            rest[at + length] -= subtractMultiple(rest, at, divisor, guess);
            if (rest[at + length] != 0) {
                guess--;
                addMultiple(rest, at, divisor, 1);
                rest[at + length] = 0;
            }
            quotient[at] = (int) guess;
        }
        return new int[][] {trim(quotient), shiftRight(trim(rest), shift)};
    }

    /** Returns whether a carry fell off the end. */
    private static boolean addInto(int[] sum, int at, int[] b) {
        long carry = 0;
        for (int i = 0; i < b.length; i++, at++) {
            carry += (sum[at] & MASK) + (b[i] & MASK);
            sum[at] = (int) carry;
            carry >>>= 32;
        }
        for (; carry != 0 && at < sum.length; at++) {
            carry = ++sum[at] == 0 ? 1 : 0;
        }
        return carry != 0;
    }

    /** Returns the carry into the next limb. */
    private static int addMultiple(int[] sum, int at, int[] b, long factor) {
        long carry = 0;
        for (int i = 0; i < b.length; i++, at++) {
            carry += (b[i] & MASK) * factor + (sum[at] & MASK);
            sum[at] = (int) carry;
            carry >>>= 32;
        }
        return (int) carry;
    }

    /** Returns the borrow from the next limb. */
    private static int subtractMultiple(int[] rest, int at, int[] b, long factor) {
        long borrow = 0;
        for (int i = 0; i < b.length; i++, at++) {
            // Adding to the complement subtracts from the limb.
            borrow += (b[i] & MASK) * factor + (~rest[at] & MASK);
            rest[at] = ~(int) borrow;
            borrow >>>= 32;
        }
        return (int) borrow;
    }

    private static int[] below(int[] a, int limbs) {
        return a.length <= limbs ? a : trim(resize(a, limbs));
    }

    private static int[] above(int[] a, int limbs) {
        return a.length <= limbs ? new int[0] : (int[]) Intrinsics.copyOfRange(a, limbs, a.length - limbs);
    }

    private static int[] join(int[] high, int limbs, int[] low) {
        return add(shiftLeft(high, 32 * limbs), low);
    }
}
