// A pattern for a supertype stands before one for its subtype.
// error: 8
class Main {
    public static void main(String[] args) {
        Object value = args;
        switch (value) {
            case CharSequence text -> {}
            case String text -> {}
            default -> {}
        }
    }
}
