// A constructor returns before it sets a final field.
// error: 7
class Main {
    final int size;

    Main(int size) {
        if (size < 0) return;
        this.size = size;
    }

    public static void main(String[] args) {}
}
