import java.util.Arrays;

// Each loop runs with counts round the width of a batch, with offsets that overlap or leave the arrays, and with
// extreme values. The digest covers the result, the exception and every array.
public class Main {
    static final int[] COUNTS = {0, 3, 4, 7, 8, 9, 15, 16, 17, 33, 48, 49, 53};
    static final int[] SHIFTS = {0, 1, -1, 3, 7, 8, 15, 16};
    static final int SIZE = 49;
    static final int LOOPS = 44;

    static final int[] INTS = new int[SIZE];
    static final long[] LONGS = new long[SIZE];
    static final double[] DOUBLES = new double[SIZE];

    static class Table {
        static int[] cells = new int[SIZE];
        int[] row;
        int factor = 5;
    }

    static int[] a, b;
    static long[] l;
    static byte[] y, z;
    static char[] c;
    static short[] s;
    static boolean[] t;
    static float[] f;
    static double[] d;

    static void reset(boolean same) {
        a = INTS.clone();
        b = same ? a : INTS.clone();
        l = LONGS.clone();
        d = DOUBLES.clone();
        y = Fresh.BYTES.clone();
        z = same ? y : Fresh.BYTES.clone();
        c = Fresh.CHARS.clone();
        s = Fresh.SHORTS.clone();
        f = Fresh.FLOATS.clone();
        t = new boolean[SIZE];
    }

    static class Fresh {
        static final byte[] BYTES = new byte[SIZE];
        static final char[] CHARS = new char[SIZE];
        static final short[] SHORTS = new short[SIZE];
        static final float[] FLOATS = new float[SIZE];
    }

    static long maps(int loop, int n, int k, int[] a, int[] b, byte[] y, byte[] z) {
        switch (loop) {
            case 0 -> { for (int i = 0; i < n; i++) a[i] = b[i] * 7 + k; }
            case 1 -> { for (int i = 0; i < n; i++) a[i + k] = b[i] + 1; }
            case 2 -> { for (int i = 0; i < n; i++) a[i] = b[i + k] - a[i]; }
            case 3 -> { for (int i = 0; i < n; i++) { a[i] = i; b[i + k] = -i; } }
            case 4 -> { for (int i = 0; i < n; i++) { a[i + k] ^= 5; l[i] = b[i]; } }
            case 5 -> { for (int i = 1; i <= n; i++) a[i - 1] = a[i - 1] << k | b[i - 1] >>> -k ^ i >> 1; }
            case 6 -> { for (int i = 0; i < n; i++) a[i] += b[5]; }
            case 7 -> { for (int i = 0; i != n; i++) y[i + k] = (byte) (z[i] * 3 + i); }
            case 8 -> { for (int i = 0; i < n; i++) y[i] = (byte) ((y[i] & 0xFF) + (z[i + k] & 0xFF) >> 1); }
            case 9 -> { for (int from = 0, to = k; from < n; ) c[to++] = (char) (y[from++] & 0xFF); }
            case 10 -> { for (int i = 0; i < n; i++) { y[i] = (byte) (c[i] >> 7); s[i] = (short) (a[i] * z[i]); } }
            case 11 -> { for (int i = 0; i < n; i++) a[i] = (byte) b[i] + (char) b[i] + (short) (b[i] >> k) + c[i]; }
            case 12 -> { for (int i = 0; i < n; i++) l[i] = (l[i] >> k) + (l[i] >>> 33) - (l[i] << 5) + s[i]; }
            case 13 -> { for (int i = 0; i < n; i++) { a[i] = (int) (l[i] >> 20); y[i] = (byte) -l[i]; } }
            case 14 -> { for (int i = 0; i < n; i++) f[i] = -f[i] * k + a[i] / (f[i] - 1); }
            case 15 -> { for (int i = 0; i < n; i++) d[i] = Math.sqrt(Math.abs(d[i])) / d[i + k] + a[i] * 0.5 - i; }
            case 16 -> { for (int i = 0; i < n; i++) a[i] = Math.max(Math.abs(a[i]), Math.min(b[i + k], 1000)); }
            case 17 -> { for (int i = 0; i < n; i++) y[i] = y[i] >= 'a' && y[i] <= 'z' || y[i] == k ? 1 : y[i]; }
            case 18 -> { for (int i = 0; i < n; i++) t[i] = !(d[i] <= 0.25) ^ c[i] > 40000 | f[i] == 0; }
            case 19 -> { for (int i = 0; i < n; i++) d[i] = d[i] < 0 ? 0 : y[i] < 0 ? -d[i] : d[i]; }
            case 20 -> { for (int i = 0; i < n; i++) a[i] = l[i] < LONGS[i + k] ? i : l[i] == 0 ? -1 : a[i]; }
            case 21 -> {
                Table table = new Table();
                table.row = k == 3 ? null : a;
                for (int i = 0; i < n; i++) table.row[i] = Table.cells[i] += b[i] * table.factor;
            }
            case 22 -> {
                int[][] rows = {a, b, null};
                for (int i = 0; i < n; i++) rows[0][i] += rows[1][2] * rows[k & 3][i];
            }
            default -> {
                int top = Integer.MAX_VALUE - k;
                for (int i = top - n; i < top; i++) a[i - top + n] = i + 20;
            }
        }
        return 0;
    }

    static long folds(int loop, int n, int k, int[] a, int[] b, byte[] y, byte[] z) {
        int r = k - 2;
        long wide = k;
        int at = 0;
        switch (loop) {
            case 24 -> { for (int i = 0; i < n; i++) r += a[i] * b[i + k]; }
            case 25 -> { for (int i = 0; i < n; i++) { wide -= a[i]; r ^= c[i] + i; } }
            case 26 -> { for (int i = 0; i < n; i++) { r &= a[i] | 0xFFF0FF0; wide |= l[i] & 1L << k; } }
            case 27 -> { for (int i = 0; i < n; i++) if (y[i] < k) r++; else if (y[i] > 99) r -= 3; }
            case 28 -> { for (int i = 0; i < n; i++) wide += y[i]; }
            case 29 -> { for (int i = 0; i < n; i++) if (d[i] > 0 || d[i] != d[i]) r += a[i]; }
            case 30 -> { for (int i = 0; i < n; i++) if (a[i] > r) r = a[i]; }
            case 31 -> { for (int i = 0; i < n; i++) r = Math.min(r, s[i + k]); }
            case 32 -> { for (int i = 0; i < n; i++) r = 31 * r + a[i + k]; }
            case 33 -> { for (int i = 0; i < n; i++) r = (y[i] & 0xFF) + r * -7; }
            case 34 -> { for (int i = 0; i < n; i++) a[i] = r += b[i]; }
            case 35 -> { for (int i = 0; i < n; i++) { r += a[i]; at += r; } }
            case 36 -> { for (int i = 0; i < n; i++) r = a[i] - r; }
            case 37 -> { for (int i = 0; i < n; i++) if (a[i] < r) { r = a[i]; at = i; } }
            case 38 -> {
                float sum = 0;
                for (int i = 12; i < n; i++) sum += f[i];
                r = Float.floatToIntBits(sum);
            }
            case 39 -> {
                int wanted = INTS[n % SIZE] + k / 8;
                while (a[at] != wanted) at++;
            }
            case 40 -> {
                for (; at < SIZE && (y[at] & 0xFF) != (z[n % SIZE] & 0xFF); at++) {
                    r += y[at];
                    a[at] = k;
                }
            }
            case 41 -> {
                b[n % SIZE]++;
                c[n % SIZE]++;
                l[n % SIZE] ^= 1L << 4 * k;
                s[n % SIZE] ^= 1 << k;
                r = Arrays.mismatch(INTS, b) + 100 * Arrays.mismatch(c, Fresh.CHARS) + Arrays.compare(s, Fresh.SHORTS);
                at = Arrays.mismatch(l, LONGS) + (Arrays.equals(a, b) ? 100 : 0);
            }
            case 42 -> {
                Arrays.fill(l, k, n, n * 0x1_0000_0001L);
                Arrays.fill(d, k, n, -0.0);
            }
            default -> { for (int i = 0; i < n; i++) if (i + k < SIZE && i + k >= 0) r += a[i + k]; }
        }
        return (wide * 31 + r) * 31 + at;
    }

    static int digest() {
        int[] parts = {
            Arrays.hashCode(a), Arrays.hashCode(b), Arrays.hashCode(l), Arrays.hashCode(y), Arrays.hashCode(z),
            Arrays.hashCode(c), Arrays.hashCode(s), Arrays.hashCode(t), Arrays.hashCode(f), Arrays.hashCode(d),
        };
        return Arrays.hashCode(parts);
    }

    public static void main(String[] args) {
        double[] special = {Double.NaN, -0.0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_VALUE};
        long seed = 1;
        for (int i = 0; i < SIZE; i++) {
            seed = seed * 6364136223846793005L + 1442695040888963407L;
            LONGS[i] = i == 5 ? Long.MIN_VALUE : i == 6 ? 0 : seed;
            INTS[i] = i == 2 ? Integer.MIN_VALUE : i == 11 ? Integer.MAX_VALUE : (int) (seed >> 30);
            DOUBLES[i] = i % 2 == 1 && i < 12 ? special[i / 2] : INTS[i] / 1e9;
            Fresh.BYTES[i] = (byte) (seed >> 41);
            Fresh.CHARS[i] = (char) (seed >> 43);
            Fresh.SHORTS[i] = (short) (seed >> 45);
            Fresh.FLOATS[i] = (float) DOUBLES[i];
        }
        for (int loop = 0; loop < LOOPS; loop++) {
            long digest = 0;
            int thrown = 0;
            for (int n : COUNTS) {
                for (int k : SHIFTS) {
                    reset((n + k) % 3 != 0);
                    try {
                        long result = loop < 24 ? maps(loop, n, k, a, b, y, z) : folds(loop, n, k, a, b, y, z);
                        digest = digest * 31 + result;
                    } catch (ArrayIndexOutOfBoundsException outside) {
                        digest += loop == 42 ? 1 : outside.getMessage().hashCode();
                        thrown++;
                    } catch (NullPointerException | IllegalArgumentException other) {
                        thrown += 1000;
                    }
                    digest = digest * 31 + digest();
                }
            }
            System.out.println(loop + ": " + digest + ", " + thrown);
        }
    }
}
