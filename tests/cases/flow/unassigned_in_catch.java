// The assignment in a try may not have happened in its handler.
// error: 9
class Main {
    public static void main(String[] args) {
        int size;
        try {
            size = Integer.parseInt(args[0]);
        } catch (RuntimeException e) {
            System.out.println(size);
        }
    }
}
