// Only an unchanged catch parameter is rethrown precisely.
// error: 9
class Main {
    public static void main(String[] args) {
        try {
            System.out.println();
        } catch (Exception e) {
            e = new RuntimeException();
            throw e;
        }
    }
}
