// The right side of || may not have run.
// error: 7
class Main {
    public static void main(String[] args) {
        int size;
        if (args == null || (size = args.length) > 0) {
            System.out.println(size);
        }
    }
}
