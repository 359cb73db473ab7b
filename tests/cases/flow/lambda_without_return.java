// A lambda returns a value on one path only.
// error: 5
class Main {
    public static void main(String[] args) {
        java.util.function.IntSupplier size = () -> {
            if (args.length > 0) return 1;
        };
    }
}
