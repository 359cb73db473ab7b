// A pattern with a variable shares its body with a later case.
// error: 7
class Main {
    public static void main(String[] args) {
        Object value = args;
        switch (value) {
            case Integer number:
            case String _:
                break;
            default:
        }
    }
}
