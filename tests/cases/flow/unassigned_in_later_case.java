// A later case jumps past the initialiser of a variable.
// error: 10
class Main {
    public static void main(String[] args) {
        switch (args.length) {
            case 0:
                int size = 1;
                break;
            default:
                System.out.println(size);
        }
    }
}
