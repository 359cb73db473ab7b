// A class captures a variable that changes afterwards.
// error: 7
class Main {
    public static void main(String[] args) {
        int size = 1;
        Object shown = new Object() {
            public String toString() { return "" + size; }
        };
        size = 2;
    }
}
