import java.util.Arrays;

// Switches, chains of tests for classes, and lists of constants, all of which the compiler turns into tables.
public class tables_for_code {
    static class A {}
    static class B {}
    static class C {}
    static class D {}
    interface E {}

    static int days(int month) {
        return switch (month) {
            case 1, 3, 5, 7, 8, 10, 12 -> 31;
            case 4, 6, 9, 11 -> 30;
            case 2 -> 28;
            default -> throw new IllegalArgumentException("month " + month);
        };
    }

    static String name(int key) {
        switch (key) {
            case -3: return "minus three";
            case -2: return null;
            case 0: return "";
            case 1: return "ένα";
            case 2: return "two " + key;
            case 4: return "four";
            case 5: return "five";
            case 7: return "seven";
            default: return "other";
        }
    }

    static String widths(int key) {
        int small = switch (key) {
            case 0 -> -128; case 1 -> 127; case 2 -> 2; case 3 -> 3; case 4 -> 4; case 6 -> 6;
            default -> 0;
        };
        int medium = switch (key) {
            case 0 -> 128; case 1 -> -32768; case 2 -> 2; case 3 -> 3; case 4 -> 4; case 6 -> 6;
            default -> key;
        };
        char letter = switch (key) {
            case 0 -> 65535; case 1 -> 32768; case 2 -> 2; case 3 -> 3; case 4 -> 4; case 6 -> 6;
            default -> 9;
        };
        long large = switch (key) {
            case 0 -> 1L << 40; case 1 -> -1; case 2 -> 2; case 3 -> 3; case 4 -> 4; case 6 -> 6;
            default -> 9;
        };
        double real = switch (key) {
            case 0 -> -0.0; case 1 -> 0.1; case 2 -> 2; case 3 -> 3; case 4 -> 4; case 6 -> 6;
            default -> 9;
        };
        return small + " " + medium + " " + (int) letter + " " + large + " " + real;
    }

    static int nearTheEnd(int key) {
        return switch (key) {
            case 2147483641 -> 1;
            case 2147483642 -> 2;
            case 2147483643 -> 3;
            case 2147483644 -> 4;
            case 2147483646 -> 5;
            case 2147483647 -> 6;
            default -> -1;
        };
    }

    static int rank(Object type) {
        if (type == A.class) return 1;
        if (type == B.class) return 2;
        if (type == E.class) return 300;
        if (type == A.class) return 4;
        if (type == int[].class) return 5;
        if (type == String.class) return type.toString().length();
        if (type == Object.class) return 7;
        if (type == Integer.class) return 8;
        if (type == C.class) return 9;
        return type == null ? -2 : -1;
    }

    static void lists(int seed) {
        int[] ints = {1, -2, 3, 1 << 30, 5, 0, 7, 8, 9, seed, 11, 12, 13, 14, 15, 16, 17, 18};
        String[] texts = {"a", null, "c", "", "e", "ϕ", "g", "h", "i"};
        Object[] things = {"a", A.class, null, "d", E.class, "f", "g", "h"};
        System.out.println(Arrays.toString(ints) + Arrays.toString(texts) + Arrays.toString(things));
        System.out.println(Arrays.toString(new byte[] {-1, 2, 3, 4, 5, 6, 7, -128, 9})
                + Arrays.toString(new char[] {'a', 'b', 'c', 'd', 'e', 'f', 'g', '∞'})
                + Arrays.toString(new short[] {-1, 2, 3, 4, 5, 6, 7, -32768})
                + Arrays.toString(new long[] {-1, 2, 3, 4, 5, 6, 7, Long.MIN_VALUE})
                + Arrays.toString(new float[] {-0f, 2, 3, 4, 5, 6, 7, Float.NaN})
                + Arrays.toString(new boolean[] {true, true, false, true, true, true, true, true, true}));
        // The next call must get fresh arrays.
        ints[0] = 99;
        texts[0] = "changed";
    }

    public static void main(String[] args) {
        for (int key = args.length - 4; key < 14; key++) {
            try {
                System.out.println(name(key) + ", " + widths(key) + ", " + days(key));
            } catch (IllegalArgumentException refused) {
                System.out.println(name(key) + ", " + widths(key) + ", " + refused.getMessage());
            }
        }
        for (int key = Integer.MAX_VALUE - 8 + args.length; key != Integer.MIN_VALUE + 2; key++) {
            System.out.print(nearTheEnd(key) + " ");
        }
        for (Object type : new Object[] {A.class, B.class, C.class, D.class, E.class, int[].class, String.class,
                Object.class, Integer.class, Long.class, null, "text", new A(), new int[0]}) {
            System.out.print(rank(type) + " ");
        }
        System.out.println("😀 \uD83D \uDE00 é \u07FF \u0800 \uFFFF \uDBFF\uDFFF");
        lists(args.length);
        lists(args.length + 1);
    }
}
