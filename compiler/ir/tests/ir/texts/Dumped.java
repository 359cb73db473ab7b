import java.util.*;
import java.util.function.*;

class Dumped {
    static final List<String> LOG = new ArrayList<>(List.of("é", "\ud800", "😀"));

    enum Colour { RED, GREEN { @Override public String toString() { return "g"; } } }

    record Größe(int start, double label) implements Comparable<Größe> {
        public int compareTo(Größe other) { return Double.compare(label, other.label); }
    }

    class merge {
        int jump;
        merge(byte phi) { jump = phi + LOG.size(); }
        int print(Object Any) { return 1; }
        int print(String Dumped) { return 2; }
    }

    public static void main(String[] args) {
        merge then = new Dumped().new merge((byte) -1);
        IntBinaryOperator add = (v1, v2) -> v1 + v2 + then.jump;
        var sizes = new TreeSet<>(List.of(new Größe(1, Double.NaN), new Größe(2, -0.0)));
        int[][] grid = new int[2][args.length];
        try {
            grid[1][0] = add.applyAsInt(then.print("s"), then.print((Object) "o"));
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            System.out.println(e.getMessage() + sizes + Colour.valueOf("GREEN") + grid.clone().length);
        } finally {
            System.out.println(switch (LOG.get(0)) { case "é" -> 'x'; default -> Float.MIN_VALUE; });
        }
    }
}
