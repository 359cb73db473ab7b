/** Heat flow on a grid, numerical integration, and a system of linear equations. */
public class FloatingPoint {
    static void diffuse(double[][] from, double[][] to) {
        for (int y = 1; y < from.length - 1; y++) {
            double[] above = from[y - 1];
            double[] row = from[y];
            double[] below = from[y + 1];
            for (int x = 1; x < row.length - 1; x++) {
                to[y][x] = 0.25 * (above[x] + below[x] + row[x - 1] + row[x + 1]);
            }
        }
    }

    static double quarterCircle(int steps) {
        double area = 0;
        for (int i = 0; i < steps; i++) {
            double x = (i + 0.5) / steps;
            area += Math.sqrt(1 - x * x);
        }
        return area / steps;
    }

    /** Gaussian elimination. The diagonal dominates, so no pivot is needed. */
    static double lastUnknown(int size, int round) {
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= size; j++) {
                rows[i][j] = i == j ? size : 1.0 / (1 + Math.abs(i - j) + round);
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = pivot + 1; i < size; i++) {
                double factor = rows[i][pivot] / rows[pivot][pivot];
                for (int j = pivot; j <= size; j++) {
                    rows[i][j] -= factor * rows[pivot][j];
                }
            }
        }
        return rows[size - 1][size] / rows[size - 1][size - 1];
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        double[][] first = new double[200][200];
        double[][] second = new double[200][200];
        for (int x = 0; x < 200; x++) {
            first[0][x] = second[0][x] = 100;
        }
        double sum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int step = 0; step < 50; step++) {
                diffuse(first, second);
                diffuse(second, first);
            }
            sum += quarterCircle(1_000_000 + round) + lastUnknown(200, round);
        }
        System.out.println(sum + " " + first[20][100]);
    }
}
