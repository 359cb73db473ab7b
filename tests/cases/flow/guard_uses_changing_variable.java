// A guard reads a variable that is not effectively final.
// error: 8
class Main {
    public static void main(String[] args) {
        int limit = 1;
        limit++;
        switch (args[0]) {
            case String text when text.length() > limit -> {}
            default -> {}
        }
    }
}
