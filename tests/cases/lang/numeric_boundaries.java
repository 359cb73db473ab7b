import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Values on both sides of each limit at which the library changes its method. */
public class Main {
    static long hash;

    public static void main(String[] args) {
        double[] sizes = {Double.MIN_VALUE, 0x1.8p-1040, 0x1p-450, 0x1.4p-401, 0x1.4p-400, 0.1, 3.1, 0x1p26, 1e17,
            0x1.4p399, 0x1.4p400, 0x1p450, Double.MAX_VALUE / 3, Double.MAX_VALUE};
        for (double x : sizes) {
            for (double y : sizes) {
                mix(x % y + " " + -Math.nextDown(x) % y);
                mix((float) Math.atan2(y, -x) + " " + (float) (Math.hypot(x, y) / Math.max(x, y)));
            }
            mix((float) (Math.cbrt(-x) / Math.pow(x, 1.0 / 3)));
        }
        report("remainders, angles and roots");
        for (int i = -300; i <= 300; i++) {
            mix(Math.cbrt(i * i * i) + " " + Math.hypot(3 * i, 4 * i));
            mix((float) Math.atan(i / 128.0) + " " + (float) Math.acos(i / 300.0));
        }
        report("exact roots and every slope");
        for (int twos = -50; twos < 70; twos++) {
            double power = Math.scalb(1.0, twos);
            mix(power + " " + Math.nextDown(power) + " " + -power / 7 + " " + (float) (power / 7));
        }
        report("text");

        for (int bits : new int[] {1, 2, 52, 53, 54, 106, 107, 108, 700, 13500, 13501}) {
            BigInteger modulus = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
            for (int power : bits > 700 ? new int[] {4} : new int[] {2, 3, 15, 16, 170}) {
                BigInteger exponent = BigInteger.valueOf(3).pow(power);
                mix(BigInteger.valueOf(-3).modPow(exponent, modulus));
                mix(BigInteger.valueOf(7).modPow(exponent.shiftLeft(7), modulus));
                mix(modulus.modPow(exponent, modulus));
            }
        }
        report("modular powers");
        for (int bits : new int[] {31, 32, 61, 62, 63, 64}) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger n = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
                mix(n.add(n) + " " + n.multiply(n) + " " + n.subtract(n.shiftRight(1)));
                for (int mode = 0; mode < RoundingMode.UNNECESSARY.ordinal(); mode++) {
                    mix(new BigDecimal(n.negate()).divide(BigDecimal.TWO, RoundingMode.valueOf(mode)));
                    mix(new BigDecimal(n.shiftRight(1)).divide(new BigDecimal(n), RoundingMode.valueOf(mode)));
                }
            }
        }
        report("numbers that just fit a long");
        try {
            BigDecimal.valueOf(Long.MIN_VALUE).divide(BigDecimal.ZERO, RoundingMode.UP);
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
        String texts = "-0.00 1. -.5 999999999999999999 9999999999999999999 -9.99999999999999999 - 1..";
        for (String text : texts.split(" ")) {
            try {
                System.out.println(new BigDecimal(text));
            } catch (NumberFormatException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    static void mix(Object value) {
        hash = 1000003 * hash + value.toString().hashCode();
    }

    static void report(String subject) {
        System.out.println(subject + ": " + hash);
        hash = 0;
    }
}
