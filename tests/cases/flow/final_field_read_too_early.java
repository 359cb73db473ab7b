// A lambda in an initialiser reads a final field that a constructor sets later.
// error: 5
class Main {
    final int size;
    Runnable show = () -> System.out.println(size);

    Main() {
        size = 1;
    }

    public static void main(String[] args) {}
}
