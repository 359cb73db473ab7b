// Closing a resource may throw a checked exception.
// error: 5
class Main {
    public static void main(String[] args) {
        try (AutoCloseable resource = () -> {}) {
            System.out.println();
        }
    }
}
