import java.util.Arrays;
import java.util.stream.IntStream;

/** Small loops at which HotSpot is at its best. The arguments name the kernels to run; without any, all run. */
public class Kernels {
    static final String[] NAMES = {"arrays", "map", "bytes", "stream", "compare", "concat", "case", "tan"};

    static int[] numbers(int count) {
        int[] numbers = new int[count];
        for (int i = 0, seed = 1; i < count; i++) {
            seed = seed * 1103515245 + 12345;
            numbers[i] = seed >> 8;
        }
        return numbers;
    }

    static long arrays() {
        int[] left = numbers(10_000);
        int[] right = left.clone();
        long total = 0;
        for (int round = 0; round < 150_000; round++) {
            left[round % left.length] = right[round % left.length] = round;
            total += Arrays.equals(left, right) ? Arrays.hashCode(left) : 1;
        }
        return total;
    }

    static int addAndSum(int[] target, int[] left, int[] right, int factor) {
        int sum = 0;
        for (int i = 0; i < target.length; i++) {
            target[i] = left[i] * factor + (right[i] >> 3);
            sum += target[i];
        }
        return sum;
    }

    static long map() {
        int[] left = numbers(10_000);
        int[] right = numbers(10_001);
        int[] target = new int[left.length];
        long total = 0;
        for (int round = 0; round < 150_000; round++) {
            total += addAndSum(target, left, right, round);
        }
        return total;
    }

    static long bytes() {
        byte[] data = new byte[20_000];
        long total = 0;
        for (int round = 0; round < 40_000; round++) {
            for (int i = 0; i < data.length; i++) {
                data[i] ^= (byte) (i + round);
            }
            int small = 0;
            for (byte value : data) {
                small += value < 10 ? 1 : 0;
            }
            total += small;
        }
        return total;
    }

    static long stream() {
        long total = 0;
        for (int round = 0; round < 15_000; round++) {
            int offset = round;
            total += IntStream.range(0, 10_000).filter(i -> i % 3 != 0).map(i -> i * i + offset).sum();
        }
        return total;
    }

    static long compare() {
        String[] texts = new String[16];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = "x".repeat(1999) + (char) ('a' + i % 5);
        }
        long total = 0;
        for (int round = 0; round < 6_000_000; round++) {
            String left = texts[round & 15];
            String right = texts[round >> 4 & 15];
            total += left.compareTo(right) + (left.equals(right) ? 7 : 0);
        }
        return total;
    }

    static long concat() {
        String[] names = {"width", "height", "a rather long name"};
        long total = 0;
        for (int round = 0; round < 15_000_000; round++) {
            String line = "item " + round + ": " + names[round % 3] + '=' + (round & 255);
            total += line.length() + line.charAt(round & 7);
        }
        return total;
    }

    static long letterCase() {
        String[] texts = {"The Quick Brown Fox Jumps Over The Lazy Dog", "content-type", "MAX_VALUE"};
        long total = 0;
        for (int round = 0; round < 10_000_000; round++) {
            String text = texts[round % 3];
            total += text.toUpperCase().charAt(round & 7) + text.toLowerCase().charAt(round & 7);
        }
        return total;
    }

    static long tan() {
        long total = 0;
        for (int round = 0; round < 25_000_000; round++) {
            total += (long) (Math.tan(round * 1e-4) * 8);
        }
        return total;
    }

    public static void main(String[] args) {
        for (String name : args.length == 0 ? NAMES : args) {
            long result = switch (name) {
                case "arrays" -> arrays();
                case "map" -> map();
                case "bytes" -> bytes();
                case "stream" -> stream();
                case "compare" -> compare();
                case "concat" -> concat();
                case "case" -> letterCase();
                case "tan" -> tan();
                default -> throw new IllegalArgumentException("no kernel is called " + name);
            };
            System.out.println(name + " " + result);
        }
    }
}
