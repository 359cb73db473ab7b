// The try may have assigned the final variable before its handler does.
// error: 9
class Main {
    public static void main(String[] args) {
        final int size;
        try {
            size = Integer.parseInt(args[0]);
        } catch (RuntimeException e) {
            size = 0;
        }
    }
}
