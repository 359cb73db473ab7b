// Jump tables at both ends of the range, and the operations where the processors differ from Java.
class Main {
    static int classify(int key) {
        return switch (key) {
            case Integer.MIN_VALUE -> 1;
            case Integer.MIN_VALUE + 1, Integer.MIN_VALUE + 3 -> 2;
            case Integer.MIN_VALUE + 2, Integer.MIN_VALUE + 5, Integer.MIN_VALUE + 6 -> 3;
            case -3, -1 -> 4;
            case -2, 2 -> 5;
            case 0, 3 -> 6;
            case 100, 10_000, 1_000_000 -> 7;
            case 1001, 1002, 1004 -> 8;
            case Integer.MAX_VALUE, Integer.MAX_VALUE - 2, Integer.MAX_VALUE - 3 -> 9;
            case Integer.MAX_VALUE - 4, Integer.MAX_VALUE - 5, Integer.MAX_VALUE - 7, 77, 88, 99 -> 10;
            default -> 0;
        };
    }

    public static void main(String[] args) {
        for (int centre : new int[] {Integer.MIN_VALUE, 0, 100, 1000}) {
            StringBuilder line = new StringBuilder();
            for (int step = -9; step <= 9; step++) {
                line.append(classify(centre + step)).append(' ');
            }
            System.out.println(line.append('|'));
        }
        int minusOne = args.length - 1;
        System.out.println(Integer.MIN_VALUE / minusOne + " " + Integer.MIN_VALUE % minusOne);
        System.out.println(Long.MIN_VALUE / minusOne + " " + Long.MIN_VALUE % minusOne);
        int smallest = Integer.MIN_VALUE + args.length;
        System.out.println(smallest / -1 + " " + smallest % -1 + " " + smallest / smallest + " " + smallest / -8);
        System.out.println((1 << minusOne) + " " + (1L << minusOne) + " " + (minusOne >>> 33) + " " + (-8L >> 65));
        double[] reals = {0.0, -0.0, 5.5, -7.0, 0.1, 1e300, -3e9, 4.9e-324, Double.MAX_VALUE, 1 / 0.0, 0 / 0.0};
        for (double left : reals) {
            StringBuilder line = new StringBuilder();
            line.append((int) left).append(' ').append((long) left).append(' ').append((byte) left).append(' ');
            line.append((int) (char) (float) left);
            for (double right : reals) {
                line.append(' ').append(left % right);
            }
            System.out.println(line);
        }
    }
}
