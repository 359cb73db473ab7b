package java.math;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.util.Random;

/** Roots, modular arithmetic and primes. No argument is negative. */
final class NumberTheory {
    /** As bases of the Miller-Rabin test, the primes up to 41 expose every composite of up to 81 bits. */
    private static final int LAST_FIXED_BASE = 41;
    private static final int BITS_DECIDED_BY_FIXED_BASES = 81;
    private static final int TRIAL_LIMIT = 256;

    private NumberTheory() {}

    static BigInteger squareRoot(BigInteger n) {
        if (n.bitLength() <= 52) {
            return BigInteger.valueOf((long) Math.sqrt(n.longValue()));
        }
        // The root of the upper half has half the bits right, and one step of Newton's method doubles them.
        int shift = n.bitLength() / 4 - 1;
        BigInteger guess = squareRoot(n.shiftRight(2 * shift)).add(ONE).shiftLeft(shift);
        BigInteger root = guess.add(n.divide(guess)).shiftRight(1);
        return root.multiply(root).compareTo(n) > 0 ? root.subtract(ONE) : root;
    }

    static BigInteger gcd(BigInteger a, BigInteger b) {
        while (b.signum() != 0 && (a.bitLength() > 63 || b.bitLength() > 63)) {
            BigInteger rest = a.remainder(b);
            a = b;
            b = rest;
        }
        if (b.signum() == 0) {
            return a;
        }
        long x = a.longValue();
        for (long y = b.longValue(); y != 0; ) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return BigInteger.valueOf(x);
    }

    static BigInteger inverse(BigInteger n, BigInteger modulus) {
        // Each of a and b is its factor times n, modulo the modulus.
        BigInteger a = modulus;
        BigInteger aFactor = ZERO;
        BigInteger bFactor = ONE;
        for (BigInteger b = n; b.signum() != 0; ) {
            BigInteger[] division = a.divideAndRemainder(b);
            BigInteger nextFactor = aFactor.subtract(division[0].multiply(bFactor));
            a = b;
            aFactor = bFactor;
            b = division[1];
            bFactor = nextFactor;
        }
        if (!a.equals(ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return aFactor.mod(modulus);
    }

    /** Takes the exponent several bits at a time, from the top. */
    static BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus) {
        if (exponent.bitLength() > 4 && modulus.testBit(0) && modulus.bitLength() <= Montgomery.MAX_MODULUS_BITS) {
            return Montgomery.power(base, exponent, modulus);
        }
        int window = exponent.bitLength() > 64 ? 4 : 1;
        BigInteger[] powers = new BigInteger[1 << window];
        powers[1] = base;
        for (int i = 2; i < powers.length; i++) {
            powers[i] = powers[i - 1].multiply(base).remainder(modulus);
        }
        BigInteger result = ONE.remainder(modulus);
        for (int bit = exponent.bitLength() - 1, digit = 0; bit >= 0; bit--) {
            result = result.multiply(result).remainder(modulus);
            digit = 2 * digit + (exponent.testBit(bit) ? 1 : 0);
            if (bit % window == 0 && digit != 0) {
                result = result.multiply(powers[digit]).remainder(modulus);
                digit = 0;
            }
        }
        return result;
    }

    static boolean isProbablePrime(BigInteger n, int certainty) {
        if (n.bitLength() < 2) {
            return false;
        }
        for (int divisor = 2; divisor < TRIAL_LIMIT; divisor = divisor + 1 | 1) {
            if (n.bitLength() < 32 && divisor * divisor > n.intValue()) {
                return true;
            }
            if (n.remainder(BigInteger.valueOf(divisor)).signum() == 0) {
                return false;
            }
        }
        if (n.bitLength() <= BITS_DECIDED_BY_FIXED_BASES) {
            for (int base = 2; base <= LAST_FIXED_BASE; base++) {
                BigInteger witness = BigInteger.valueOf(base);
                if (isProbablePrime(witness, certainty) && provesComposite(witness, n)) {
                    return false;
                }
            }
            return true;
        }
        // A composite survives a random base at most one time in four.
        Random random = new Random();
        for (int rounds = (Math.min(certainty, 128) + 1) / 2; rounds > 0; rounds--) {
            if (provesComposite(new BigInteger(n.bitLength() - 2, random).add(TWO), n)) {
                return false;
            }
        }
        return true;
    }

    static BigInteger randomPrime(int bitLength, int certainty, Random random) {
        if (bitLength < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger candidate = new BigInteger(bitLength, random).setBit(bitLength - 1);
            candidate = bitLength > 2 ? candidate.setBit(0) : candidate;
            if (isProbablePrime(candidate, Math.max(certainty, 1))) {
                return candidate;
            }
        }
    }

    /** One round of the Miller-Rabin test. */
    private static boolean provesComposite(BigInteger base, BigInteger n) {
        BigInteger minusOne = n.subtract(ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger x = power(base, minusOne.shiftRight(twos), n);
        if (x.equals(ONE)) {
            return false;
        }
        for (; twos > 1 && !x.equals(minusOne); twos--) {
            x = x.multiply(x).remainder(n);
        }
        return !x.equals(minusOne);
    }
}
