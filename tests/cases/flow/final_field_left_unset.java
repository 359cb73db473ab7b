// One constructor leaves a final field without a value.
// error: 12
class Main {
    final int size;

    Main(int size) {
        this.size = size;
    }

    Main() {
        System.out.println();
    }

    public static void main(String[] args) {}
}
