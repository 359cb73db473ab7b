// The default constructor sets no final field.
// error: 4
class Main {
    final int size;

    public static void main(String[] args) {}
}
