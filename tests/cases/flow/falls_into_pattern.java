// Control falls into a case whose variable it has not bound.
// error: 9
class Main {
    public static void main(String[] args) {
        Object value = args;
        switch (value) {
            case Integer number:
                System.out.println(number);
            case String text:
                System.out.println(text);
                break;
            default:
        }
    }
}
