// Searches go eight bytes at a time, so they are tried at every length and offset around that.
// gc-stress: 4096
import java.util.Arrays;

public class Main {
    static final String EARLY = "abcdefghijklmnopq".substring("abcdefghijklmnopq".indexOf('j'));
    static long sum;

    static void note(int value) {
        sum = sum * 31 + value;
    }

    static int bit(boolean flag) {
        return flag ? 1 : 0;
    }

    // Once inlined, the flag is a phi that only the test in `bit` uses.
    static int either(int a, int b) {
        return bit(a < b || a == 7) + 2 * bit(a > 3 && b > 3);
    }

    static void compare(String left, String right) {
        note(bit(left.equals(right)));
        note(left.compareTo(right));
        note(bit(left.startsWith(right)) + 2 * bit(left.endsWith(right)));
        note(left.indexOf(right));
        note(left.lastIndexOf(right));
        note(new StringBuilder(left).indexOf(right, 1));
        for (int count = -1; count <= right.length(); count += 3) {
            note(bit(left.regionMatches(1, right, 1, count)));
        }
        note(Arrays.mismatch(left.getBytes(), right.getBytes()));
        note(Arrays.compare(left.getBytes(), right.getBytes()));
    }

    public static void main(String[] args) {
        for (String alphabet : new String[] {"ab\u0001\u0000", "\u00ff\u0080\u007f\u00fe", "a\u0161\u0100\u0061"}) {
            for (int length = 0; length <= 26; length++) {
                String plain = alphabet.substring(0, 1).repeat(length);
                compare(plain, new String(plain.toCharArray()));
                for (int at = 0; at < length; at++) {
                    char odd = alphabet.charAt(1 + at % 3);
                    String changed = plain.substring(0, at) + odd + plain.substring(at + 1);
                    compare(plain, changed);
                    compare(changed, plain.substring(at));
                    compare(changed, changed.substring(at));
                    note(changed.indexOf(odd));
                    note(changed.indexOf(odd, at + 1));
                    note(changed.indexOf(odd, 0, at));
                    note(changed.indexOf(odd, length + 5));
                    note(changed.indexOf(odd + 256));
                    note(changed.indexOf(odd - 256));
                    note(changed.indexOf(0));
                    note(new StringBuilder(changed).reverse().toString().hashCode());
                    note(either(at, length));
                }
            }
            System.out.println(sum);
        }
        System.out.println(EARLY + " " + "literal text".indexOf("text") + " " + "literal".compareTo("literary"));
        for (long power = 1; power > 0; power = power > Long.MAX_VALUE / 10 ? 0 : power * 10) {
            System.out.println((power - 1) + " " + power + " " + (1 - power) + " " + -power);
        }
        System.out.println(Long.MIN_VALUE + args.length + " " + (Long.MAX_VALUE - args.length));
    }
}
