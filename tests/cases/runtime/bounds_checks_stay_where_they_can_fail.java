// Each loop differs in one respect from one whose check the optimiser removes.
public class Main {
    static int[] shared;

    static int sum(int way, int[] array, int[] other, int start) {
        int sum = 0;
        switch (way) {
            case 0 -> {
                for (int i = start; i < array.length; i++) sum += array[i];
            }
            case 1 -> {
                for (int i = 0; i <= array.length; i++) sum += array[i];
            }
            case 2 -> {
                for (int i = 0; i < array.length; i++) sum += other[i];
            }
            case 3 -> {
                for (int i = 1; i < array.length; i += Integer.MAX_VALUE) sum += array[i];
            }
            case 4 -> {
                for (int i = 0; i < array.length; i++) sum += array[i + 1];
            }
            case 5 -> {
                for (int i = 0; i < array.length; i++) {
                    array = i == 1 ? new int[1] : array;
                    sum += array[i];
                }
            }
            case 6 -> {
                shared = array;
                for (int i = 0; i < shared.length; i++) {
                    shared = i == 2 ? other : shared;
                    sum += shared[i];
                }
            }
            case 7 -> {
                for (int i = Integer.MAX_VALUE; ; i++) {
                    if (i < array.length) sum += array[i];
                }
            }
            case 8 -> sum = start % 3 < array.length ? array[start % 3] : 0;
            default -> {
                for (int i = 0; i < array.length; i++) sum += array[i];
            }
        }
        return sum;
    }

    public static void main(String[] args) {
        for (int way = 0; way < 10; way++) {
            try {
                System.out.println(sum(way, new int[] {1, 2, 3}, new int[] {4, 5}, args.length - 1));
            } catch (ArrayIndexOutOfBoundsException expected) {
                System.out.println(expected.getMessage());
            }
        }
    }
}
