// No code under these handlers throws anything, but a call can overflow the stack and an allocation can
// exhaust the heap. Neither lets any other exception in.
// live skipflow-plus: Main.tooDeep
// live skipflow-plus: Main.tooLarge
// dead skipflow-plus: Main.neverThrown
class Main {
    public static void main(String[] args) {
        try {
            System.out.println(dive(0));
        } catch (StackOverflowError e) {
            tooDeep();
        }
        try {
            System.out.println(new long[Integer.MAX_VALUE].length);
        } catch (OutOfMemoryError e) {
            tooLarge();
        }
        int half = 0;
        try {
            half = half(args.length + 8);
        } catch (RuntimeException e) {
            neverThrown();
        }
        System.out.println(half);
    }

    static int dive(int depth) { return dive(depth + 1) + 1; }

    static int half(int number) { return number / 2; }

    static void tooDeep() { System.out.println("too deep"); }

    static void tooLarge() { System.out.println("too large"); }

    static void neverThrown() { System.out.println("not printed"); }
}
