package java.math;

/** Ways to drop digits. The ordinals are the older {@code ROUND_} constants of {@link BigDecimal}. */
public enum RoundingMode {
    UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY;

    public static RoundingMode valueOf(int constant) {
        RoundingMode[] modes = values();
        if (constant < 0 || constant >= modes.length) {
            throw new IllegalArgumentException("argument out of range");
        }
        return modes[constant];
    }

    /** Whether an inexact quotient moves away from zero. {@code half} compares what was dropped with one half. */
    boolean roundsAway(boolean negative, boolean odd, int half) {
        return switch (this) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> !negative;
            case FLOOR -> negative;
            case HALF_UP -> half >= 0;
            case HALF_DOWN -> half > 0;
            case HALF_EVEN -> half > 0 || half == 0 && odd;
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
    }
}
