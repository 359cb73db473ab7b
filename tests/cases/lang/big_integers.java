import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        for (String s : new String[] {"0", "-1", "+007", "4294967296", "-9223372036854775808", "123456789".repeat(4)}) {
            BigInteger a = new BigInteger(s);
            show(s, () -> a.toString(36), () -> a.hashCode(), () -> a.bitLength(), () -> a.bitCount(),
                    () -> a.getLowestSetBit(), () -> Arrays.toString(a.toByteArray()), () -> a.longValue(),
                    () -> a.doubleValue(), () -> a.floatValue(), () -> a.intValueExact(), () -> a.sqrt(),
                    () -> a.pow(3), () -> a.nextProbablePrime(), () -> BigInteger.TEN.divide(a),
                    () -> BigInteger.TEN.mod(a), () -> a.modInverse(BigInteger.valueOf(91)));
        }
        for (String s : new String[] {"", "-", "1-2", "12x", " 1"}) {
            show("malformed", () -> new BigInteger(s));
        }
        show("other", () -> BigInteger.TWO.pow(-1), () -> BigInteger.ONE.testBit(-1),
                () -> new BigInteger(0, new byte[] {1}), () -> new BigInteger(70, new Random(1)),
                () -> BigInteger.probablePrime(90, new Random(1)).bitLength(),
                () -> BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE).isProbablePrime(20),
                () -> new BigInteger("3825123056546413051").isProbablePrime(100),
                () -> BigInteger.TEN.pow(400).doubleValue());
        for (int i = 0; i < 600; i++) {
            // The long ones reach the methods that divide the work.
            int limit = i % 60 == 0 ? 2400 : 40;
            BigInteger a = number(2 * limit);
            BigInteger b = number(limit).setBit(3);
            int n = i % 130;
            BigInteger[] results = {a.add(b), a.subtract(b), a.multiply(b), a.divide(b), a.remainder(b), a.mod(b.abs()),
                a.and(b), a.or(b), a.xor(b), a.andNot(b), a.shiftLeft(n), a.shiftRight(n), a.flipBit(n), a.abs().sqrt(),
                new BigInteger(a.toString(2 + i % 35), 2 + i % 35), new BigInteger(a.toByteArray()), a.gcd(number(40)),
                a.modPow(number(12).abs(), number(20).abs().add(BigInteger.ONE))};
            for (BigInteger result : results) {
                mix(result.hashCode());
            }
            mix(a.toString().hashCode() + a.compareTo(b) + Double.hashCode(a.doubleValue()));
        }
        report("random");
    }

    /** Runs of ones and zeros make long carries, and hard guesses in division. */
    static BigInteger number(int maxBytes) {
        byte[] bytes = new byte[1 + Math.floorMod(next(), maxBytes)];
        long kind = 0;
        for (int i = 0; i < bytes.length; i++) {
            kind = (next() & 7) == 0 ? next() & 3 : kind;
            bytes[i] = (byte) (kind == 1 ? 0 : kind == 2 ? -1 : next());
        }
        return new BigInteger(bytes);
    }

    /** Prints each value, or what was thrown in its place, on one line. */
    static void show(String label, Supplier<?>... cases) {
        StringBuilder line = new StringBuilder(label);
        for (Supplier<?> each : cases) {
            try {
                line.append(" [").append(each.get());
            } catch (RuntimeException e) {
                line.append(e);
            }
            line.append(']');
        }
        System.out.println(ascii(line));
    }

    static String ascii(CharSequence text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toString().toCharArray()) {
            escaped.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        return escaped.toString();
    }

    static long seed = 1;

    static long next() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return seed ^ seed >>> 29;
    }

    static long digest;

    static void mix(long value) {
        digest = digest * 1000003 + value ^ digest >>> 40;
    }

    static void report(String label) {
        System.out.println(label + " " + digest);
        digest = 0;
    }
}
