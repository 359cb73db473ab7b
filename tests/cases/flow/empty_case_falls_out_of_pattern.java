// Two patterns with variables share one body.
// error: 7
class Main {
    public static void main(String[] args) {
        Object value = args;
        switch (value) {
            case Integer number:
            case String text:
                break;
            default:
        }
    }
}
