// Nothing here can throw or recurse, but it allocates more than any heap holds.
// native: it is too slow to interpret
public class Main {
    static Object last;

    static void replace() {
        last = new long[1000];
    }

    public static void main(String[] args) {
        for (int round = 0; round < 500_000; round++) {
            replace();
        }
        System.out.println(last == null ? "lost" : "done");
    }
}
