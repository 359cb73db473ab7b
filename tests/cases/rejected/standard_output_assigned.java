// error: 4
public class Main {
    public static void main(String[] args) {
        System.out = System.err;
    }
}
