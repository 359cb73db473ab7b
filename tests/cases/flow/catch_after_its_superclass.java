// An earlier catch takes every exception of a later one.
// error: 9
class Main {
    public static void main(String[] args) {
        try {
            System.out.println();
        } catch (RuntimeException e) {
            return;
        } catch (ArithmeticException e) {
            return;
        }
    }
}
