// A final field is assigned by its simple name or through a plain `this`.
// error: 7
class Main {
    final int size;

    Main() {
        Main.this.size = 1;
    }

    public static void main(String[] args) {}
}
