// Nothing here can throw, recurse or allocate again, so the executable has no unwinder and no collector.
public class Main {
    static class Greeter {
        final String text;

        Greeter(String text) {
            this.text = text;
        }
    }

    static void greet(Greeter greeter) {
        for (int line = 0; line < 2; line++) {
            System.out.println(greeter.text);
        }
    }

    public static void main(String[] args) {
        Greeter first = new Greeter("\u007f \u0080 ÿ");
        Greeter second = new Greeter("\u07ff \u0800 \uffff \ud800\udc00 \udbff\udfff \ud800 \udc00 \ud800");
        greet(first);
        greet(second);
        greet(first);
    }
}
