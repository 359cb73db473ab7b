// The body of a loop whose condition is the constant false never runs.
// error: 5
class Main {
    public static void main(String[] args) {
        while (1 > 2) {
            System.out.println();
        }
    }
}
