// A finally that throws keeps the break from leaving the loop.
// error: 12
class Main {
    public static void main(String[] args) {
        for (;;) {
            try {
                break;
            } finally {
                throw new Error();
            }
        }
        System.out.println();
    }
}
