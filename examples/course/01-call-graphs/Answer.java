class Bakery {
    public static void main(String[] args) {
        bake(3);
        if (args.length > 100) {
            hireHelp();
        }
    }

    static void bake(int loaves) {
        if (loaves > 0) {
            knead();
            bake(loaves - 1);
        }
    }

    static void knead() { System.out.println("kneading"); }

    static void hireHelp() { whipCream(1); }

    static void frost(int layers) {
        if (layers > 0) {
            whipCream(layers);
        }
    }

    static void whipCream(int layers) {
        System.out.println("whipping");
        frost(layers - 1);
    }

    static void makeWeddingCake() { frost(5); }
}
