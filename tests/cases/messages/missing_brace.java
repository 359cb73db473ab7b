// error: 9
public class missing_brace {
    public static void main(String[] args) {
        for (String argument : args) {
            if (argument.isEmpty()) {
                continue;
        }
    }
}
