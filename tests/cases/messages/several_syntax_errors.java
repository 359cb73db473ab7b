// error: 4
public class several_syntax_errors {
    static int total(int[] values) {
        int sum = 0
        for (int value : values) {
            sum += value * ;
        }
        if (sum > 100); {
            sum = 100;
        } else {
            sum++;
        }
        return sum;
    }

    for (int i = 0; i < 3; i++) {}

    public static void main(String[] args) {
        int class = total(new int[] {1, 2});
        static void helper() {}
    }
}
