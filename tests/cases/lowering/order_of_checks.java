// Operands are evaluated before the check that they make fail, but a compound assignment checks first.
class Main {
    int field;
    final int constant = 7;
    static int shared;
    static String log = "";

    class Inner {
        Inner(int unused) {}
    }

    static <T> T note(String text, T value) {
        log += text + " ";
        return value;
    }

    void take(int unused) {}

    static void attempt(Runnable action) {
        log = "";
        try {
            action.run();
            System.out.println(log + "-> fine");
        } catch (RuntimeException e) {
            System.out.println(log + "-> " + e.getClass().getName());
        }
    }

    public static void main(String[] args) {
        Main absent = null;
        int[] noCells = null;
        attempt(() -> note("target", absent).field = note("value", 1));
        attempt(() -> note("target", absent).field += note("value", 1));
        attempt(() -> note("target", absent).take(note("argument", 1)));
        attempt(() -> note("target", absent).shared = note("value", 1));
        attempt(() -> log += note("target", absent).constant);
        attempt(() -> note("outer", absent).new Inner(note("argument", 1)));
        attempt(() -> note("array", noCells)[note("index", 0)] = note("value", 1));
        attempt(() -> note("array", new int[0])[note("index", 0)] = note("value", 1));
        attempt(() -> note("array", new int[0])[note("index", 0)] += note("value", 1));
        attempt(() -> log += new int[note("rows", 0)][note("columns", -1)][note("depth", 1)].length);
        attempt(() -> {
            Object[] narrow = new String[1];
            narrow[note("index", 0)] = note("value", 1);
        });
        attempt(() -> {
            Object[][] rows = new String[1][];
            rows[0] = new Object[0];
        });
        attempt(() -> {
            int[] literal = null;
            literal[0]++;
        });
        attempt(() -> {
            Runnable bound = note("receiver", absent)::toString;
        });
        attempt(() -> {
            synchronized (note("lock", absent)) {
                log += "inside ";
            }
        });
        attempt(() -> {
            throw null;
        });
        attempt(() -> {
            Integer boxed = null;
            long sum = note("left", 1L) + boxed + note("right", 2);
        });
        int index = 0;
        int[] cells = {10, 20, 30};
        cells[index++] = cells[index++] + index;
        cells[index] -= cells[index = 0]--;
        System.out.println(cells[0] + " " + cells[1] + " " + cells[2] + " " + (5.5f % 2) + " " + (-7.25 % 2));
    }
}
