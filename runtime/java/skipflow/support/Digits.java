package skipflow.support;

/** A decimal number being rounded for printing: 0.ddd times ten to the power {@link #point}. */
public final class Digits {
    public final boolean negative;
    /** How many digits precede the decimal point; 1 for zero. */
    public int point;
    /** Without leading or trailing zeros, up to {@link #count}. */
    private final byte[] digits;
    private int count;

    /** Reads what the {@code toString} of any finite number gives. */
    public Digits(String number) {
        negative = number.charAt(0) == '-';
        digits = new byte[number.length()];
        boolean inFraction = false;
        int at = negative ? 1 : 0;
        for (char c; at < number.length() && (c = number.charAt(at++)) != 'E'; ) {
            if (c == '.') {
                inFraction = true;
            } else if (c != '0' || count > 0) {
                digits[count++] = (byte) (c - '0');
                point += inFraction ? 0 : 1;
            } else if (inFraction) {
                point--;
            }
        }
        int exponent = 0;
        for (int i = at; i < number.length(); i++) {
            exponent = exponent * 10 + Math.max(number.charAt(i) - '0', 0);
        }
        point += exponent > 0 && number.charAt(at) == '-' ? -exponent : exponent;
        round(count, false);
    }

    /** The number of significant digits. */
    public int count() {
        return count;
    }

    /** The power of ten of the first digit. */
    public int exponent() {
        return point - 1;
    }

    /** Zero on either side of the significant digits. */
    public int digit(int index) {
        return index >= 0 && index < count ? digits[index] : 0;
    }

    public void roundHalfUp(int kept) {
        if (kept < count) {
            round(kept, digit(kept) >= 5);
        }
    }

    /** Keeps the first digits, which may be fewer than none, and adds one in the last kept place if asked. */
    public void round(int kept, boolean up) {
        count = Math.max(kept, 0);
        while (count > 0 && digits[count - 1] == (up ? 9 : 0)) {
            count--;
        }
        if (count == 0 && up) {
            digits[count++] = 1;
            point += 1 - Math.min(kept, 0);
        } else if (up) {
            digits[count - 1]++;
        } else if (count == 0) {
            point = 1;
        }
    }

    public String slice(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append((char) ('0' + digit(i)));
        }
        return text.toString();
    }

    public static String group(String digits, int size, char separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            if (i > 0 && (digits.length() - i) % size == 0) {
                text.append(separator);
            }
            text.append(digits.charAt(i));
        }
        return text.toString();
    }
}
