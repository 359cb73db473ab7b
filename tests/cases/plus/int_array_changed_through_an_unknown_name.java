// Among other objects an array loses its origin, and a store through it can then go into any int array.
class Main {
    public static void main(String[] args) {
        int[] counts = {1, 2};
        Object[] things = {counts, new StringBuilder()};
        ((int[]) things[args.length])[0] = 9;
        System.out.println(counts[0] == 9 ? "changed" : "as it was");
    }
}
