// A catch around a lambda does not cover its body.
// error: 7
class Main {
    public static void main(String[] args) {
        try {
            Runnable fail = () -> {
                throw new Exception();
            };
        } catch (Exception e) {
            return;
        }
    }
}
