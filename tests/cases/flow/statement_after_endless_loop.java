// Nothing runs after a loop without an end.
// error: 8
class Main {
    public static void main(String[] args) {
        while (true) {
            System.out.println(1);
        }
        System.out.println(2);
    }
}
