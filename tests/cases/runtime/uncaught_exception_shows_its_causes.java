// exit: 1
// stderr: Caused by: java.lang.ArithmeticException: / by zero
class Main {
    public static void main(String[] args) {
        System.out.print("é€😀 and half a pair: \uD83D.");
        try {
            System.out.println(1 / args.length);
        } catch (ArithmeticException e) {
            throw new IllegalStateException("wrapped", e);
        }
    }
}
