// A compact constructor may assign only its parameters.
// error: 6
class Main {
    record Size(int value) {
        Size {
            this.value = value;
        }
    }

    public static void main(String[] args) {}
}
