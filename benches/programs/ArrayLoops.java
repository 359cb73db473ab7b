import java.util.Arrays;

/** A sieve, a table of edit distances, a histogram, a sort, copies and fills. */
public class ArrayLoops {
    static int countPrimes(boolean[] composite) {
        Arrays.fill(composite, false);
        int count = 0;
        for (int i = 2; i < composite.length; i++) {
            if (!composite[i]) {
                count++;
                for (int multiple = 2 * i; multiple < composite.length; multiple += i) {
                    composite[multiple] = true;
                }
            }
        }
        return count;
    }

    static int editDistance(int[] from, int[] to) {
        int[] above = new int[to.length + 1];
        int[] row = new int[to.length + 1];
        for (int j = 0; j < above.length; j++) {
            above[j] = j;
        }
        for (int i = 0; i < from.length; i++) {
            row[0] = i + 1;
            for (int j = 0; j < to.length; j++) {
                int replace = above[j] + (from[i] % 4 == to[j] % 4 ? 0 : 1);
                row[j + 1] = Math.min(replace, Math.min(above[j + 1], row[j]) + 1);
            }
            System.arraycopy(row, 0, above, 0, row.length);
        }
        return above[to.length];
    }

    static int commonestByte(int[] numbers) {
        int[] counts = new int[256];
        for (int number : numbers) {
            counts[number & 255]++;
        }
        int best = 0;
        for (int i = 1; i < counts.length; i++) {
            best = counts[i] > counts[best] ? i : best;
        }
        return best;
    }

    static void insertionSort(int[] numbers) {
        for (int i = 1; i < numbers.length; i++) {
            int moving = numbers[i];
            int j = i;
            for (; j > 0 && numbers[j - 1] > moving; j--) {
                numbers[j] = numbers[j - 1];
            }
            numbers[j] = moving;
        }
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        boolean[] composite = new boolean[500_000];
        int[] numbers = new int[500_000];
        int seed = 1;
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < numbers.length; i++) {
                seed = seed * 1_103_515_245 + 12_345;
                numbers[i] = seed >>> 8;
            }
            checksum += countPrimes(composite) + commonestByte(numbers);
            checksum += editDistance(Arrays.copyOf(numbers, 1200), Arrays.copyOfRange(numbers, 2000, 3200));
            int[] few = Arrays.copyOf(numbers, 4000);
            insertionSort(few);
            checksum += few[few.length / 2];
        }
        System.out.println(checksum);
    }
}
