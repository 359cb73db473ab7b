// The last group of a switch expression runs off its end.
// error: 8
class Main {
    public static void main(String[] args) {
        int size = switch (args.length) {
            case 0: yield 1;
            default: System.out.println();
        };
    }
}
