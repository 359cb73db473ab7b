// The implicit call of the superclass's constructor throws a checked exception.
// error: 8
class Main {
    static class Base {
        Base() throws Exception {}
    }

    static class Derived extends Base {}

    public static void main(String[] args) {}
}
