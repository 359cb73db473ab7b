// The body of a try cannot throw the checked exception that it catches.
// error: 7
class Main {
    public static void main(String[] args) {
        try {
            System.out.println();
        } catch (java.io.IOException e) {
            return;
        }
    }
}
