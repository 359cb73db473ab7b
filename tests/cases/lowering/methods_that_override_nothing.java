// Private methods override nothing, and neither do methods whose namesake above them is private.
class Main {
    static class Base {
        private String secret() { return "base"; }

        String reveal() { return secret(); }

        static String kind() { return "static base"; }
    }

    static class Derived extends Base {
        String secret() { return "derived"; }

        static String kind() { return "static derived"; }
    }

    interface Left {
        private String helper() { return "left"; }

        default String name() { return helper(); }
    }

    interface Right {
        default String name() { return "right"; }
    }

    static class Both implements Left, Right {
        public String helper() { return "own"; }

        public String name() {
            java.util.function.Supplier<String> right = Right.super::name;
            return Left.super.name() + right.get() + helper();
        }
    }

    public static void main(String[] args) {
        Base base = new Derived();
        System.out.println(base.reveal() + base.secret() + ((Derived) base).secret() + base.kind());
        System.out.println(((Right) new Both()).name());
    }
}
