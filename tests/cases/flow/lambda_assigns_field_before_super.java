// Before super(), the constructor may assign its own fields, but a lambda in it may not.
// error: 8
class Main {
    int count;

    Main() {
        count = 1;
        Runnable reset = () -> count = 0;
        super();
    }

    public static void main(String[] args) {}
}
