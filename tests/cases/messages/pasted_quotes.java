// error: 4
public class pasted_quotes {
    public static void main(String[] args) {
        System.out.println(“Hello”);
        System.out.println("Hello);
    }
}
