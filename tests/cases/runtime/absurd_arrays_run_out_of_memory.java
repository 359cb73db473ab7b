// A request that can never be met is an error that can be caught, and the heap stays usable.
class Main {
    public static void main(String[] args) {
        StringBuilder kept = new StringBuilder("kept");
        for (int round = 0; round < 3; round++) {
            try {
                long[] huge = new long[Integer.MAX_VALUE - round - args.length];
                System.out.println(huge.length);
            } catch (OutOfMemoryError e) {
                kept.append(' ').append(round);
            }
        }
        System.out.println(kept);
    }
}
