// Outside a `try` the access itself faults. The exception must still come in order, and reach the right handler.
public class Main {
    static class Box {
        int number;
        Box next;
        long[] wide;

        int virtual() {
            return 1;
        }

        final int ignoresThis() {
            return 2;
        }
    }

    static class Other extends Box {
        @Override
        int virtual() {
            return 3;
        }
    }

    static int steps;
    static Object kept;

    static int use(int way, Box box, int[] array) {
        steps++;
        switch (way) {
            case 0 -> steps += box.number;
            case 1 -> box.number = ++steps;
            case 2 -> steps += box.virtual();
            case 3 -> steps += box.ignoresThis();
            case 4 -> steps += array.length;
            case 5 -> array[steps & 1] = steps++;
            case 6 -> kept = box.getClass();
            case 7 -> {
                Box unused = box.next;
            }
            case 8 -> steps += new Box().wide[1 << 30];
            default -> {
                try {
                    steps += 10;
                    kept = new int[steps];
                } catch (NullPointerException wrong) {
                    steps = -1000;
                }
                steps += box.number;
            }
        }
        return steps += 100;
    }

    static int descend(int depth, Box box) {
        return depth == 0 ? box.number : descend(depth - 1, box) + 1;
    }

    static void overflow(Box box) {
        try {
            overflow(box);
        } catch (StackOverflowError error) {
            steps = descend(3, box);
        }
    }

    public static void main(String[] args) {
        Box[] boxes = {new Box(), new Other(), null};
        for (int way = 0; way < 10; way++) {
            for (Box box : boxes) {
                steps = 0;
                try {
                    System.out.print(use(way, box, box == null ? null : new int[2]) + " ");
                } catch (NullPointerException expected) {
                    System.out.print("null after " + steps + " ");
                }
            }
            System.out.println();
        }

        // The collector runs while these are being made.
        Box chain = null;
        int caught = 0;
        for (int round = 0; round < 3000; round++) {
            Box link = new Box();
            link.next = chain;
            link.wide = new long[round % 7 == 0 ? 4000 : 1];
            link.wide[0] = round;
            chain = link;
            try {
                descend(round % 5, boxes[2]);
            } catch (NullPointerException expected) {
                caught++;
            }
        }
        long sum = 0;
        for (; chain != null; chain = chain.next) {
            sum += chain.wide[0];
        }
        System.out.println(caught + " " + sum);

        try {
            overflow(boxes[2]);
        } catch (NullPointerException expected) {
            System.out.println("null at the end of the stack");
        }
    }
}
