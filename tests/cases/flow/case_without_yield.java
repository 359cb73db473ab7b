// A block after an arrow can end without a value.
// error: 8
class Main {
    public static void main(String[] args) {
        int size = switch (args.length) {
            case 0 -> {
                if (args == null) yield 1;
            }
            default -> 2;
        };
    }
}
