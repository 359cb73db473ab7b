import java.util.Arrays;

/** Long ranges are moved in blocks, and filled by copying; no length or overlap may show it. */
public class Main {
    public static void main(String[] args) {
        int hash = 0;
        for (int count = 0; count <= 75; count++) {
            for (int to : new int[] {0, 8, 9, 31, 32, 33, 39, 40, 41, 47, 48, 71, 72, 73}) {
                byte[] bytes = new byte[150];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) i;
                }
                System.arraycopy(bytes, 40, bytes, to, count);
                hash = 31 * hash + Arrays.hashCode(bytes);
            }
        }
        System.out.println(hash);

        double[] signalling = new double[9];
        Arrays.fill(signalling, Double.longBitsToDouble(0x7FF8_0001_7F80_0001L));
        System.out.println(Long.toHexString(Double.doubleToRawLongBits(signalling.clone()[2])));

        for (int count : new int[] {0, 1, 63, 64, 65, 128, 129, 4096, 4097, 7000}) {
            boolean[] flags = new boolean[count];
            char[] letters = new char[count + 5];
            int[] numbers = new int[count + 5];
            Arrays.fill(flags, true);
            Arrays.fill(letters, 3, 3 + count, 'x');
            Arrays.fill(numbers, -1);
            Arrays.fill(numbers, 2, 2 + count, count);
            System.out.println(Arrays.hashCode(flags) + " " + Arrays.hashCode(letters) + " " + Arrays.hashCode(numbers));
        }
    }
}
