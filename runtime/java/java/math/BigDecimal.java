package java.math;

import java.util.Objects;
import skipflow.support.FloatBits;

/** An immutable decimal number: a whole number of any size, divided by ten to the power of its scale. */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(BigInteger.ZERO);
    public static final BigDecimal ONE = new BigDecimal(BigInteger.ONE);
    public static final BigDecimal TWO = new BigDecimal(BigInteger.TWO);
    public static final BigDecimal TEN = new BigDecimal(BigInteger.TEN);

    public static final int ROUND_UP = 0;
    public static final int ROUND_DOWN = 1;
    public static final int ROUND_CEILING = 2;
    public static final int ROUND_FLOOR = 3;
    public static final int ROUND_HALF_UP = 4;
    public static final int ROUND_HALF_DOWN = 5;
    public static final int ROUND_HALF_EVEN = 6;
    public static final int ROUND_UNNECESSARY = 7;

    private static final int MAX_POWER = 999_999_999;

    private final BigInteger unscaled;
    private final int scale;
    /** Zero until it is first needed. */
    private int precision;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = Objects.requireNonNull(unscaled);
        this.scale = scale;
    }

    private BigDecimal(BigDecimal value) {
        this(value.unscaled, value.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(value, 0, context);
    }

    public BigDecimal(int value) {
        this(BigInteger.valueOf(value));
    }

    public BigDecimal(int value, MathContext context) {
        this(BigInteger.valueOf(value), context);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value));
    }

    public BigDecimal(long value, MathContext context) {
        this(BigInteger.valueOf(value), context);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(exactly(value).round(context));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(String text, MathContext context) {
        this(DecimalText.parse(text).round(context));
    }

    public BigDecimal(char[] text) {
        this(new String(text));
    }

    public BigDecimal(char[] text, MathContext context) {
        this(new String(text), context);
    }

    public BigDecimal(char[] text, int offset, int count) {
        this(slice(text, offset, count));
    }

    public BigDecimal(char[] text, int offset, int count, MathContext context) {
        this(slice(text, offset, count), context);
    }

    public static BigDecimal valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN : new BigDecimal(value);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return scale == 0 ? valueOf(unscaled) : new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(double value) {
        return DecimalText.parse(Double.toString(finite(value)));
    }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        if (context.getPrecision() == 0) {
            return add(other);
        }
        return besideLarger(other, context).add(other.besideLarger(this, context)).round(context);
    }

    public BigDecimal subtract(BigDecimal other) {
        return add(other.negate());
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return add(other.negate(), context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        // A quotient that ends does so within as many places as the divisor has factors of two or five.
        int places = divisor.unscaled.bitLength();
        BigInteger[] parts = PowersOfTen.times(unscaled, places).divideAndRemainder(divisor.unscaled);
        if (parts[1].signum() != 0) {
            throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
        }
        long preferred = (long) scale - divisor.scale;
        return stripped(parts[0], preferred + places, preferred);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.getPrecision() == 0) {
            return divide(divisor);
        }
        checkDivisor(divisor);
        long places = Math.max(context.getPrecision() + 1L + divisor.precision() - precision(), 0);
        BigInteger[] parts = PowersOfTen.times(unscaled.abs(), places).divideAndRemainder(divisor.unscaled.abs());
        long preferred = (long) scale - divisor.scale;
        BigDecimal size = truncated(parts, preferred + places, preferred);
        return (signum() == divisor.signum() ? size : size.negate()).round(context);
    }

    public BigDecimal divide(BigDecimal divisor, int newScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        long places = (long) newScale + divisor.scale - scale;
        BigInteger dividend = PowersOfTen.times(unscaled, places);
        if (divisor.signum() == 0 && dividend.abs().bitLength() < Long.SIZE) {
            throw new ArithmeticException("/ by zero");
        }
        return of(PowersOfTen.roundedQuotient(dividend, PowersOfTen.times(divisor.unscaled, -places), mode), newScale);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    @Deprecated
    public BigDecimal divide(BigDecimal divisor, int newScale, int mode) {
        return divide(divisor, newScale, mode(mode));
    }

    @Deprecated
    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, mode(mode));
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale;
        if (abs().compareTo(divisor.abs()) < 0) {
            return of(BigInteger.ZERO, preferred);
        }
        BigInteger whole = divide(divisor, 0, RoundingMode.DOWN).unscaled;
        return stripped(PowersOfTen.times(whole, preferred), Math.max(preferred, 0), preferred);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor);
        BigDecimal fitted = whole.round(new MathContext(context.getPrecision(), RoundingMode.DOWN));
        if (fitted.compareTo(whole) != 0) {
            throw new ArithmeticException("Division impossible");
        }
        return fitted;
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return withRemainder(divideToIntegralValue(divisor), divisor);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        return withRemainder(divideToIntegralValue(divisor, context), divisor);
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        long places = Math.max(2L * context.getPrecision() + 2 - precision(), 0);
        places += scale + places & 1;
        BigInteger[] parts = PowersOfTen.times(unscaled, places).sqrtAndRemainder();
        BigDecimal root = truncated(parts, (scale + places) / 2, scale / 2);
        boolean mustBeExact = context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY;
        if (mustBeExact && (parts[1].signum() != 0
                || context.getPrecision() > 0 && root.stripTrailingZeros().precision() > context.getPrecision())) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        BigDecimal rounded = root.round(context);
        return stripped(rounded.unscaled, rounded.scale, Math.min(rounded.scale, scale / 2));
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > MAX_POWER) {
            throw new ArithmeticException("Invalid operation");
        }
        return of(unscaled.pow(exponent), (long) scale * exponent);
    }

    /** Rounds after every step, at the working precision that ANSI X3.274 lays down. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.getPrecision() == 0) {
            return pow(exponent);
        }
        int count = Math.abs(exponent);
        int countDigits = valueOf(count).precision();
        if (exponent < -MAX_POWER || exponent > MAX_POWER || countDigits > context.getPrecision()) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.getPrecision() + countDigits + 1, context.getRoundingMode());
        BigDecimal power = ONE;
        for (int bit = Integer.highestOneBit(count); bit != 0; bit >>= 1) {
            power = power.multiply(power, working);
            power = (count & bit) == 0 ? power : power.multiply(this, working);
        }
        return (exponent < 0 ? ONE.divide(power, working) : power).round(context);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        if (precision == 0) {
            precision = PowersOfTen.digitCount(unscaled);
        }
        return precision;
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public BigDecimal ulp() {
        return valueOf(1, scale);
    }

    public BigDecimal round(MathContext context) {
        if (context.getPrecision() == 0 || precision() <= context.getPrecision()) {
            return this;
        }
        int newScale = checkedScale((long) scale - precision() + context.getPrecision());
        // A carry may add a digit, which the second pass removes.
        return setScale(newScale, context.getRoundingMode()).round(context);
    }

    public BigDecimal setScale(int newScale) {
        return setScale(newScale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal setScale(int newScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        if (newScale >= scale) {
            return new BigDecimal(unscaledAt(newScale), newScale);
        }
        // A number has fewer digits than bits, and dropping yet more places would change nothing.
        long dropped = Math.min((long) scale - newScale, unscaled.bitLength() + 1L);
        return new BigDecimal(PowersOfTen.roundedQuotient(unscaled, PowersOfTen.get(dropped), mode), newScale);
    }

    @Deprecated
    public BigDecimal setScale(int newScale, int mode) {
        return setScale(newScale, mode(mode));
    }

    public BigDecimal movePointLeft(int places) {
        return withPointAt((long) scale + places);
    }

    public BigDecimal movePointRight(int places) {
        return withPointAt((long) scale - places);
    }

    public BigDecimal scaleByPowerOfTen(int exponent) {
        return of(unscaled, (long) scale - exponent);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : stripped(unscaled, scale, Long.MIN_VALUE);
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        // Sixty-four factors of ten leave no low bit set.
        return scale <= -Long.SIZE ? 0 : toBigInteger().longValue();
    }

    @Override
    public float floatValue() {
        return Float.parseFloat(unscaled + "E" + -(long) scale);
    }

    @Override
    public double doubleValue() {
        return Double.parseDouble(unscaled + "E" + -(long) scale);
    }

    public long longValueExact() {
        return wholeOfBits(Long.SIZE);
    }

    public int intValueExact() {
        return (int) wholeOfBits(Integer.SIZE);
    }

    public short shortValueExact() {
        return (short) wholeOfBits(Short.SIZE);
    }

    public byte byteValueExact() {
        return (byte) wholeOfBits(Byte.SIZE);
    }

    @Override
    public int compareTo(BigDecimal other) {
        if (scale == other.scale || signum() != other.signum() || signum() == 0) {
            return unscaled.compareTo(other.unscaled);
        }
        int bySize = Long.compare(wholeDigits(), other.wholeDigits());
        return bySize != 0 ? signum() * bySize : subtract(other).signum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    @Override
    public String toString() {
        return DecimalText.scientific(this, false);
    }

    public String toEngineeringString() {
        return DecimalText.scientific(this, true);
    }

    public String toPlainString() {
        return DecimalText.plain(this);
    }

    /** How many digits come before the point; negative if zeros follow it. */
    private long wholeDigits() {
        return (long) precision() - scale;
    }

    private BigInteger unscaledAt(int largerScale) {
        return PowersOfTen.times(unscaled, (long) largerScale - scale);
    }

    /** This, or a shorter stand-in if it is so far below the other term that only its sign affects a rounded sum. */
    private BigDecimal besideLarger(BigDecimal other, MathContext context) {
        long lastPlace = Math.max(other.scale, context.getPrecision() - other.wholeDigits()) + 3;
        return other.signum() != 0 && wholeDigits() < -lastPlace ? of(BigInteger.valueOf(signum()), lastPlace) : this;
    }

    private BigDecimal withPointAt(long newScale) {
        BigDecimal moved = of(unscaled, newScale);
        return newScale < 0 ? moved.setScale(0) : moved;
    }

    private BigDecimal[] withRemainder(BigDecimal quotient, BigDecimal divisor) {
        return new BigDecimal[] {quotient, subtract(quotient.multiply(divisor))};
    }

    private long wholeOfBits(int bits) {
        BigInteger whole = signum() != 0 && wholeDigits() > 19 ? null : toBigIntegerExact();
        if (whole == null || whole.bitLength() >= bits) {
            throw new ArithmeticException("Overflow");
        }
        return whole.longValue();
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    /** A quotient or root with its remainder, ready to be rounded: a further digit stands for any remainder. */
    private static BigDecimal truncated(BigInteger[] parts, long scale, long preferred) {
        return parts[1].signum() == 0
                ? stripped(parts[0], scale, preferred)
                : of(parts[0].multiply(BigInteger.TEN).add(BigInteger.ONE), scale + 1);
    }

    /** Drops final zeros, but goes no lower than the preferred scale. */
    private static BigDecimal stripped(BigInteger unscaled, long scale, long preferred) {
        if (unscaled.signum() == 0) {
            return of(unscaled, preferred);
        }
        for (int zeros = Integer.highestOneBit(unscaled.getLowestSetBit()); zeros > 0; zeros >>= 1) {
            if (scale - zeros >= preferred) {
                BigInteger[] parts = unscaled.divideAndRemainder(PowersOfTen.get(zeros));
                if (parts[1].signum() == 0) {
                    unscaled = parts[0];
                    scale -= zeros;
                }
            }
        }
        return of(unscaled, scale);
    }

    /** Zero takes the nearest scale that fits. */
    private static BigDecimal of(BigInteger unscaled, long scale) {
        return new BigDecimal(unscaled,
                unscaled.signum() == 0 ? Math.clamp(scale, Integer.MIN_VALUE, Integer.MAX_VALUE) : checkedScale(scale));
    }

    private static int checkedScale(long scale) {
        if (scale != (int) scale) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return (int) scale;
    }

    private static BigDecimal exactly(double value) {
        long significand = FloatBits.significand(finite(value));
        if (significand == 0) {
            return ZERO;
        }
        int zeros = Long.numberOfTrailingZeros(significand);
        int twos = FloatBits.exponent(value) + zeros;
        BigInteger odd = BigInteger.valueOf((value < 0 ? -significand : significand) >> zeros);
        return new BigDecimal(PowersOfTen.times(odd, -twos).shiftLeft(twos), Math.max(-twos, 0));
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        return value;
    }

    private static RoundingMode mode(int constant) {
        if (constant < ROUND_UP || constant > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(constant);
    }

    private static String slice(char[] text, int offset, int count) {
        if (offset < 0 || count < 0 || count > text.length - offset) {
            throw new NumberFormatException("Bad offset or len arguments for char[] input.");
        }
        return new String(text, offset, count);
    }
}
