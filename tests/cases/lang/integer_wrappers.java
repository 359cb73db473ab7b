import java.util.function.Supplier;

public class Main {
    public static void main(String[] args) throws Exception {
        String[] texts = {null, "", "-", "+7", "-0", " 1", "1.0", "ff", "128", "-32769", "2147483647", "2147483648",
            "-2147483648", "4294967296", "-9223372036854775808", "9223372036854775808", "18446744073709551616",
            "\u0663\uff11"};
        for (String s : texts) {
            show("parse", () -> Integer.parseInt(s), () -> Long.parseLong(s), () -> Short.parseShort(s),
                    () -> Byte.valueOf(s), () -> Integer.valueOf(s, 16), () -> Integer.parseUnsignedInt(s),
                    () -> Long.parseUnsignedLong(s));
        }
        for (String s : new String[] {"", "0", "-0x80", "#FF", "017", "08", "0x-1", "-0x80000000"}) {
            show("decode", () -> Integer.decode(s), () -> Long.decode(s), () -> Byte.decode(s));
        }
        show("radix", () -> Integer.parseInt("1", 1), () -> Long.parseLong("1", 37), () -> Integer.toString(-255, 99),
                () -> Integer.parseInt("ab123", 2, 5, 10), () -> Integer.parseInt("ab123", 1, 5, 10));
        show("cache", () -> Integer.valueOf(127) == Integer.valueOf(127),
                () -> Integer.valueOf(128) == Integer.valueOf(128), () -> Long.valueOf(-128) == Long.valueOf(-128),
                () -> Short.valueOf((short) -129) == Short.valueOf((short) -129),
                () -> Byte.valueOf((byte) -128) == Byte.valueOf((byte) -128), () -> Long.valueOf(1).equals(1));
        show("boolean", () -> Boolean.parseBoolean("tRUe"), () -> Boolean.parseBoolean(null),
                () -> Boolean.valueOf("yes"), () -> Boolean.TRUE.hashCode(), () -> Boolean.compare(false, true),
                () -> Boolean.logicalXor(true, true));
        for (int i = 0; i < 3000; i++) {
            long a = i < 64 ? 1L << i : i == 64 ? 0 : next() >> next();
            long b = next() >> next() | 1;
            int x = (int) a;
            int y = (int) b;
            String text = a + Long.toString(a, i % 38) + Long.toUnsignedString(a, i % 38) + Long.toHexString(a)
                    + Long.toOctalString(a) + x + Integer.toBinaryString(x) + Integer.toUnsignedString(x);
            long[] results = {
                text.hashCode(), Long.bitCount(a), Long.reverse(a), Long.reverseBytes(a), Long.highestOneBit(a),
                Long.numberOfLeadingZeros(a), Long.numberOfTrailingZeros(a), Long.rotateLeft(a, y), Long.hashCode(a),
                Long.divideUnsigned(a, b), Long.remainderUnsigned(a, b), Long.compareUnsigned(a, b), Long.signum(a),
                Long.compress(a, b), Long.expand(a, b), Integer.bitCount(x), Integer.reverse(x),
                Integer.reverseBytes(x),
                Integer.highestOneBit(x), Integer.numberOfLeadingZeros(x), Integer.numberOfTrailingZeros(x),
                Integer.rotateRight(x, y), Integer.divideUnsigned(x, y), Integer.compress(x, y), Integer.expand(x, y),
                Short.reverseBytes((short) x), Byte.compareUnsigned((byte) x, (byte) y), Long.parseLong("" + a),
            };
            for (long result : results) {
                mix(result);
            }
        }
        report("bits");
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
