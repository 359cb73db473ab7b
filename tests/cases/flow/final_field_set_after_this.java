// The other constructor has set the final field already.
// error: 12
class Main {
    final int size;

    Main(int size) {
        this.size = size;
    }

    Main() {
        this(1);
        size = 2;
    }

    public static void main(String[] args) {}
}
