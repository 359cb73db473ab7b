// A string that was made at build time keeps its text, though the program only ever prints it.
public class Joined {
    static String name = "world";
    static final String GREETING = "Hello, " + name + '!';

    public static void main(String[] args) {
        System.out.println(GREETING);
    }
}
