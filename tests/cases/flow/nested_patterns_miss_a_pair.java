// Each component is covered somewhere, but one combination is not.
// error: 10
class Main {
    sealed interface Bit {}
    record Zero() implements Bit {}
    record One() implements Bit {}
    record Pair(Bit high, Bit low) {}

    static int value(Pair pair) {
        return switch (pair) {
            case Pair(Zero high, Bit low) -> 0;
            case Pair(Bit high, One low) -> 1;
        };
    }

    public static void main(String[] args) {}
}
