// A method assigns a final field.
// error: 7
class Main {
    final int size = 1;

    void grow() {
        size++;
    }

    public static void main(String[] args) {}
}
