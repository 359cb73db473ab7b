// An initialiser block cannot complete normally.
// error: 4
class Main {
    static {
        throw new Error();
    }

    public static void main(String[] args) {}
}
