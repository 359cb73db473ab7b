// Variables that loops swap, skip or leave early keep their values, and small ones wrap at their own width.
class Main {
    static String rotate(int rounds) {
        int a = 1, b = 2, c = 3;
        while (rounds-- > 0) {
            int old = a;
            a = b;
            b = c;
            c = old;
        }
        return "" + a + b + c;
    }

    static int labelled() {
        int found;
        int visits = 0;
        search:
        for (int row = 0; ; row++) {
            int column = 0;
            do {
                visits++;
                if (column > row) continue search;
                if (row * column == 12) {
                    found = row * 10 + column;
                    break search;
                }
            } while (++column < 5);
        }
        return found * 100 + visits;
    }

    static String bindingAfterLoop(Object value) {
        for (int tries = 0; !(value instanceof String text); tries++) {
            value = tries < 2 ? (Object) tries : "after " + value;
        }
        return text;
    }

    public static void main(String[] args) {
        System.out.println(rotate(0) + " " + rotate(1) + " " + rotate(5) + " " + labelled() + " "
                + bindingAfterLoop(1.5));
        byte small = 120;
        char letter = 'y';
        int widened = letter;
        boolean flag = false;
        Integer boxed = 126;
        for (long step : new int[] {3, 4, 5}) {
            small += step;
            letter++;
            flag ^= step > 3;
            boxed++;
            System.out.println(small + " " + letter + " " + widened + " " + flag + " " + boxed
                    + " " + (flag ? letter : widened));
            widened = small;
        }
        double nan = 0.0 / args.length;
        System.out.println((nan <= 1) + " " + !(nan > 1) + " " + (nan >= nan) + " " + (nan != nan));
        int[][][] cube = new int[2][3][];
        System.out.println(cube[1].length + " " + cube[1][2] + " " + cube.clone()[0].equals(cube[0]));
    }
}
