// A lambda assigns a variable of its method.
// error: 6
class Main {
    public static void main(String[] args) {
        int count = 0;
        Runnable grow = () -> count++;
    }
}
