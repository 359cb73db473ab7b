package java.math;

import java.io.Serializable;
import java.util.Objects;

/** How many digits a result keeps, zero meaning all, and how the others are dropped. */
public final class MathContext implements Serializable {
    public static final MathContext UNLIMITED = new MathContext(0, RoundingMode.HALF_UP);
    public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

    private static final String PRECISION_LABEL = "precision=";
    private static final String MODE_LABEL = " roundingMode=";

    private final int precision;
    private final RoundingMode mode;

    public MathContext(int precision) {
        this(precision, RoundingMode.HALF_UP);
    }

    public MathContext(int precision, RoundingMode mode) {
        this.precision = checked(precision);
        this.mode = Objects.requireNonNull(mode, "null RoundingMode");
    }

    public MathContext(String text) {
        int middle = Objects.requireNonNull(text, "null String").indexOf(MODE_LABEL);
        int digits;
        try {
            if (middle < 0 || !text.startsWith(PRECISION_LABEL)) {
                throw new IllegalArgumentException();
            }
            digits = Integer.parseInt(text.substring(PRECISION_LABEL.length(), middle));
            mode = RoundingMode.valueOf(text.substring(middle + MODE_LABEL.length()));
        } catch (IllegalArgumentException malformed) {
            throw new IllegalArgumentException("bad string format");
        }
        precision = checked(digits);
    }

    public int getPrecision() {
        return precision;
    }

    public RoundingMode getRoundingMode() {
        return mode;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MathContext that && precision == that.precision && mode == that.mode;
    }

    @Override
    public int hashCode() {
        return 8 * precision + mode.ordinal();
    }

    @Override
    public String toString() {
        return PRECISION_LABEL + precision + MODE_LABEL + mode;
    }

    private static int checked(int precision) {
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
        return precision;
    }
}
