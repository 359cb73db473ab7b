// No static block sets a static final field.
// error: 4
class Main {
    static final int SIZE;

    public static void main(String[] args) {}
}
