// The parameter of a multi-catch is final.
// error: 8
class Main {
    public static void main(String[] args) {
        try {
            System.out.println();
        } catch (IllegalStateException | ArithmeticException e) {
            e = null;
        }
    }
}
