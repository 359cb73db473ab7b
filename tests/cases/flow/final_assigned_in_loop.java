// A loop may assign a final variable twice.
// error: 7
class Main {
    public static void main(String[] args) {
        final int size;
        for (String arg : args) {
            size = arg.length();
        }
    }
}
