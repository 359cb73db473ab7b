// Initialisers that run at build time, and objects of the image that come to point into the heap.
// early: Kept Kept$Color Kept$Operation Kept$Tables Kept$Derived Kept$Base Kept$Reader Kept$Words Kept$Ring Kept$Unread
// early: java.lang.System
// dead skipflow-plus: Kept$Hidden.toString
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

public class Kept {
    static int counter = 5;
    static final Node HEAD = new Node("head");
    static final Object[] SLOTS = new Object[3];
    static Node replaced = new Node("first");

    static class Node {
        final String name;
        Node next;
        int[] payload;

        Node(String name) {
            this.name = name;
        }
    }

    enum Color { RED, GREEN, BLUE }

    enum Operation {
        PLUS("+") { int apply(int a, int b) { return a + b; } },
        TIMES("\u00d7") { int apply(int a, int b) { return a * b; } };

        final String sign;

        Operation(String sign) {
            this.sign = sign;
        }

        abstract int apply(int a, int b);
    }

    static class Tables {
        static final byte[] BYTES = {-1, 2, -128};
        static final char[] CHARS = {'a', '\uffff', '\u4e16'};
        static final short[] SHORTS = {-2, 300};
        static final long[] LONGS = {Long.MIN_VALUE, 1L << 40};
        static final float[] FLOATS = {-0.0f, 1.5f};
        static final boolean[] FLAGS = {true, false, true};
        static final int[][] ROWS = {{1}, {2, 3}, null};
        static double zero = -0.0;
        static float third = 1f / BYTES.length;
        static byte small = -7;
        static long large = LONGS[1] + 1;
        static Class<?> type = Color.class;
        static String none;
    }

    static class Base {
        static int start = 40;
    }

    static class Derived extends Base {
        static int next = start + 2;
    }

    /** Reads only what nothing can change: final fields, lengths, and tables that are never handed on. */
    static class Reader {
        static final Color LAST = Color.values()[Color.values().length - 1];
        static final int SUM = Tables.BYTES[1] + Tables.ROWS.length + LAST.ordinal() + "text".hashCode();
        static final Node SHARED = HEAD;
        static final IntUnaryOperator ADD = adder(SUM);

        static IntUnaryOperator adder(int amount) {
            return number -> number + amount;
        }
    }

    static class Words {
        static String literal = "same";
        static String copy = new String("same");
        static String joined = literal + 1;
        static String wide = "\u4e16\u754c";
        static String wideJoined = wide + '!';
    }

    static class Ring {
        static final Node FIRST = new Node("one");

        static {
            FIRST.next = new Node("two");
            FIRST.next.next = FIRST;
        }
    }

    static class Hidden {
        @Override
        public String toString() {
            return "hidden";
        }
    }

    static class Unread {
        static Object hidden = new Hidden();
        static Object shown = "shown";
    }

    static int churn() {
        int total = 0;
        for (int i = 0; i < 100; i++) {
            int[] garbage = new int[25_000];
            garbage[i] = 1;
            total += garbage[i];
        }
        return total;
    }

    static void link() {
        HEAD.next = new Node("heap " + counter++);
        HEAD.next.payload = new int[] {7, 8, 9};
        SLOTS[2] = new StringBuilder("slot ").append(counter);
        replaced = new Node(replaced.name + " and second");
        Tables.ROWS[2] = new int[] {counter, 4};
    }

    public static void main(String[] args) {
        link();
        System.out.println(churn());
        System.out.println(HEAD.next.name + Arrays.toString(HEAD.next.payload) + Arrays.toString(SLOTS.clone()));
        System.out.println(replaced.name + " " + Tables.ROWS[2][0] + Tables.ROWS[1][1]);
        for (Operation operation : Operation.values()) {
            System.out.println(operation + " " + (int) operation.sign.charAt(0) + " " + operation.apply(3, 4));
        }
        System.out.println(switch (Color.valueOf("GREEN")) { case RED -> 1; case GREEN -> 2; case BLUE -> 3; });
        System.out.println(Tables.BYTES[0] + " " + Tables.BYTES[2] + " " + (int) Tables.CHARS[1] + " " + Tables.SHORTS[0]);
        System.out.println(Tables.LONGS[0] + " " + Tables.large + " " + Tables.small + " " + Tables.FLAGS[2]);
        System.out.println((1 / Tables.zero < 0) + " " + (1 / Tables.FLOATS[0] < 0) + " " + (int) (Tables.third * 30));
        System.out.println(Tables.type.getName() + " " + (Tables.type == Color.RED.getClass()) + " " + Tables.none);
        System.out.println(Derived.next + " " + Reader.LAST + " " + Reader.ADD.applyAsInt(1) + " " + (Reader.SHARED == HEAD));
        System.out.println((Words.literal == "same") + " " + (Words.copy == "same") + " " + Words.copy.equals("same"));
        System.out.println(Words.joined + " " + Words.wide.length() + " " + (int) Words.wideJoined.charAt(1));
        System.out.println(Ring.FIRST.next.name + " " + (Ring.FIRST.next.next == Ring.FIRST) + " " + Unread.shown);
    }
}
