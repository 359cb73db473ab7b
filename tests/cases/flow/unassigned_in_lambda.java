// A variable has no value yet where a lambda captures it.
// error: 6
class Main {
    public static void main(String[] args) {
        int size;
        Runnable show = () -> System.out.println(size);
        size = 1;
    }
}
