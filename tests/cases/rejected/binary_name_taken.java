// error: 3
public class Main {
    static class Part {}

    public static void main(String[] args) {}
}

class Main$Part {}
