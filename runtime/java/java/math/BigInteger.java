package java.math;

import java.util.Objects;
import java.util.Random;
import skipflow.support.FloatBits;

/** An immutable whole number of any size. The bit operations see it in two's complement. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(new int[0], 0);
    public static final BigInteger ONE = valueOf(1);
    public static final BigInteger TWO = valueOf(2);
    public static final BigInteger TEN = valueOf(10);

    private static final int DEFAULT_CERTAINTY = 100;

    /** As {@link Limbs} describes. */
    private final int[] magnitude;
    private final int sign;

    private BigInteger(int[] magnitude, int sign) {
        this.magnitude = magnitude;
        this.sign = sign;
    }

    private BigInteger(BigInteger value) {
        this(value.magnitude, value.sign);
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(Numerals.parse(text, radix));
    }

    public BigInteger(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public BigInteger(byte[] bytes, int offset, int count) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        this(fromTwosComplement(pack(bytes, offset, count, true)));
    }

    public BigInteger(int sign, byte[] magnitude) {
        this(sign, magnitude, 0, magnitude.length);
    }

    public BigInteger(int sign, byte[] magnitude, int offset, int count) {
        this(fromMagnitude(sign, magnitude, offset, count));
    }

    public BigInteger(int bits, Random random) {
        this(1, randomBytes(bits, random));
    }

    public BigInteger(int bitLength, int certainty, Random random) {
        this(NumberTheory.randomPrime(bitLength, certainty, random));
    }

    public static BigInteger probablePrime(int bitLength, Random random) {
        return NumberTheory.randomPrime(bitLength, DEFAULT_CERTAINTY, random);
    }

    public static BigInteger valueOf(long value) {
        // Programs do compare these with ==. While the class is being initialised there is none yet.
        BigInteger shared = value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN : null;
        return shared != null ? shared : new BigInteger(Limbs.of(Math.abs(value)), Long.signum(value));
    }

    static BigInteger of(int sign, int[] magnitude) {
        return magnitude.length == 0 ? ZERO : new BigInteger(magnitude, sign);
    }

    /** Whether the magnitude is below 2^62, so that twice the number fits a long. */
    boolean isSmall() {
        return magnitude.length < 2 || magnitude.length == 2 && magnitude[1] >>> 30 == 0;
    }

    public BigInteger add(BigInteger other) {
        return plus(other.sign, other.magnitude);
    }

    public BigInteger subtract(BigInteger other) {
        return plus(-other.sign, other.magnitude);
    }

    public BigInteger multiply(BigInteger other) {
        return of(sign * other.sign, Limbs.multiply(magnitude, other.magnitude));
    }

    public BigInteger parallelMultiply(BigInteger other) {
        return multiply(other);
    }

    public BigInteger divide(BigInteger divisor) {
        return of(sign * divisor.sign, divideMagnitudes(divisor)[0]);
    }

    public BigInteger remainder(BigInteger divisor) {
        return of(sign, divideMagnitudes(divisor)[1]);
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        int[][] parts = divideMagnitudes(divisor);
        return new BigInteger[] {of(sign * divisor.sign, parts[0]), of(sign, parts[1])};
    }

    public BigInteger mod(BigInteger modulus) {
        if (modulus.sign <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
        BigInteger rest = remainder(modulus);
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        return NumberTheory.power(exponent.sign < 0 ? modInverse(modulus) : mod(modulus), exponent.abs(), modulus);
    }

    public BigInteger modInverse(BigInteger modulus) {
        return NumberTheory.inverse(mod(modulus), modulus);
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        Limbs.checkBitLength((Limbs.bitLength(magnitude) - 1L) * exponent + 1);
        // Factors of two need only a shift.
        int twos = Math.max(getLowestSetBit(), 0);
        BigInteger odd = shiftRight(twos);
        BigInteger power = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
            power = power.multiply(power);
            power = (exponent & bit) == 0 ? power : power.multiply(odd);
        }
        return power.shiftLeft(twos * exponent);
    }

    public BigInteger sqrt() {
        if (sign < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        return NumberTheory.squareRoot(this);
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) {
        return NumberTheory.gcd(abs(), other.abs());
    }

    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || NumberTheory.isProbablePrime(abs(), certainty);
    }

    public BigInteger nextProbablePrime() {
        if (sign < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        BigInteger candidate = add(ONE);
        while (!candidate.isProbablePrime(DEFAULT_CERTAINTY)) {
            candidate = candidate.add(ONE);
        }
        return candidate;
    }

    public BigInteger abs() {
        return sign < 0 ? negate() : this;
    }

    public BigInteger negate() {
        return of(-sign, magnitude);
    }

    public int signum() {
        return sign;
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    public BigInteger shiftLeft(int bits) {
        return bits >= 0
                ? of(sign, Limbs.shiftLeft(magnitude, bits))
                : shiftRight(-Math.max(bits, -Integer.MAX_VALUE));
    }

    public BigInteger shiftRight(int bits) {
        if (bits <= 0) {
            return shiftLeft(-Math.max(bits, -Integer.MAX_VALUE));
        }
        BigInteger truncated = of(sign, Limbs.shiftRight(magnitude, bits));
        return sign < 0 && getLowestSetBit() < bits ? truncated.subtract(ONE) : truncated;
    }

    public BigInteger and(BigInteger other) {
        return combine(other, -1, 0);
    }

    public BigInteger or(BigInteger other) {
        return combine(other, -1, -1);
    }

    public BigInteger xor(BigInteger other) {
        return combine(other, 0, -1);
    }

    public BigInteger andNot(BigInteger other) {
        return and(other.not());
    }

    public BigInteger not() {
        return negate().subtract(ONE);
    }

    public boolean testBit(int index) {
        int limb = checkedBit(index) >> 5;
        boolean set = limb < magnitude.length && (magnitude[limb] >> index & 1) != 0;
        // Negation flips every bit above the lowest that is set.
        return set != (sign < 0 && index > getLowestSetBit());
    }

    public BigInteger setBit(int index) {
        return testBit(index) ? this : flipBit(index);
    }

    public BigInteger clearBit(int index) {
        return testBit(index) ? flipBit(index) : this;
    }

    public BigInteger flipBit(int index) {
        return testBit(index) ? subtract(ONE.shiftLeft(index)) : add(ONE.shiftLeft(index));
    }

    public int getLowestSetBit() {
        for (int i = 0; i < magnitude.length; i++) {
            if (magnitude[i] != 0) {
                return 32 * i + Integer.numberOfTrailingZeros(magnitude[i]);
            }
        }
        return -1;
    }

    public int bitLength() {
        int length = Limbs.bitLength(magnitude);
        return sign < 0 && getLowestSetBit() == length - 1 ? length - 1 : length;
    }

    public int bitCount() {
        int count = 0;
        for (int limb : (sign < 0 ? not() : this).magnitude) {
            count += Integer.bitCount(limb);
        }
        return count;
    }

    public byte[] toByteArray() {
        int[] limbs = twosComplement(magnitude.length + 1);
        byte[] bytes = new byte[bitLength() / 8 + 1];
        for (int i = 0; i < bytes.length; i++) {
            bytes[bytes.length - 1 - i] = (byte) (limbs[i >> 2] >> 8 * (i & 3));
        }
        return bytes;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return sign * Limbs.lowBits(magnitude);
    }

    @Override
    public float floatValue() {
        return sign * FloatBits.toFloat(leadingBits(), bitsAfterLeading());
    }

    @Override
    public double doubleValue() {
        return sign * FloatBits.toDouble(leadingBits(), bitsAfterLeading());
    }

    public long longValueExact() {
        return exactly(Long.SIZE, "long");
    }

    public int intValueExact() {
        return (int) exactly(Integer.SIZE, "int");
    }

    public short shortValueExact() {
        return (short) exactly(Short.SIZE, "short");
    }

    public byte byteValueExact() {
        return (byte) exactly(Byte.SIZE, "byte");
    }

    @Override
    public int compareTo(BigInteger other) {
        return sign == other.sign ? sign * Limbs.compare(magnitude, other.magnitude) : sign < other.sign ? -1 : 1;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInteger that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = magnitude.length - 1; i >= 0; i--) {
            hash = 31 * hash + magnitude[i];
        }
        return sign * hash;
    }

    @Override
    public String toString() {
        return bitLength() < Long.SIZE ? Long.toString(longValue()) : toString(10);
    }

    public String toString(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            radix = 10;
        }
        return sign == 0 ? "0" : (sign < 0 ? "-" : "").concat(Numerals.print(magnitude, radix));
    }

    private BigInteger plus(int otherSign, int[] other) {
        if (sign == otherSign) {
            return of(sign, Limbs.add(magnitude, other));
        }
        return Limbs.compare(magnitude, other) >= 0
                ? of(sign, Limbs.subtract(magnitude, other))
                : of(otherSign, Limbs.subtract(other, magnitude));
    }

    private int[][] divideMagnitudes(BigInteger divisor) {
        if (divisor.sign == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        return Limbs.divide(magnitude, divisor.magnitude);
    }

    /** The masks say whether a bit is set where both numbers have it, and where just one has. */
    private BigInteger combine(BigInteger other, int whereBoth, int whereOne) {
        int length = Math.max(magnitude.length, other.magnitude.length) + 1;
        int[] left = twosComplement(length);
        int[] right = other.twosComplement(length);
        for (int i = 0; i < length; i++) {
            left[i] = left[i] & right[i] & whereBoth | (left[i] ^ right[i]) & whereOne;
        }
        return fromTwosComplement(left);
    }

    private int bitsAfterLeading() {
        return Math.max(Limbs.bitLength(magnitude) - 62, 0);
    }

    /** The last bit is set if any later one is. */
    private long leadingBits() {
        int dropped = bitsAfterLeading();
        return Limbs.lowBits(Limbs.shiftRight(magnitude, dropped)) | (sign != 0 && getLowestSetBit() < dropped ? 1 : 0);
    }

    private long exactly(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return longValue();
    }

    private int[] twosComplement(int length) {
        int[] limbs = Limbs.resize(magnitude, length);
        return sign < 0 ? negateInPlace(limbs) : limbs;
    }

    private static BigInteger fromTwosComplement(int[] limbs) {
        return limbs[limbs.length - 1] < 0 ? of(-1, Limbs.trim(negateInPlace(limbs))) : of(1, Limbs.trim(limbs));
    }

    private static int[] negateInPlace(int[] limbs) {
        int carry = 1;
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = ~limbs[i] + carry;
            carry = limbs[i] == 0 ? carry : 0;
        }
        return limbs;
    }

    private static BigInteger fromMagnitude(int sign, byte[] bytes, int offset, int count) {
        if (sign < -1 || sign > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        int[] magnitude = Limbs.trim(pack(bytes, offset, count, false));
        if (sign == 0 && magnitude.length > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
        return of(sign, magnitude);
    }

    /** Big-endian bytes as limbs, with room for a sign. */
    private static int[] pack(byte[] bytes, int offset, int count, boolean signed) {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int fill = signed && count > 0 && bytes[offset] < 0 ? 0xFF : 0;
        int[] limbs = new int[count / 4 + 1];
        for (int i = 0; i < 4 * limbs.length; i++) {
            limbs[i >> 2] |= (i < count ? bytes[offset + count - 1 - i] & 0xFF : fill) << 8 * (i & 3);
        }
        return limbs;
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[bits + 7 >>> 3];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= (byte) (0xFF >> (-bits & 7));
        }
        return bytes;
    }

    private static int checkedBit(int index) {
        if (index < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        return index;
    }
}
