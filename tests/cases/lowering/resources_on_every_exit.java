// Resources close in reverse order on every way out, and what closing throws is suppressed by an earlier exception.
class Main {
    record Resource(String name, boolean fails) implements AutoCloseable {
        Resource {
            if (name.isEmpty()) throw new IllegalArgumentException("no name");
        }

        public void close() throws Exception {
            System.out.print("close " + name + ", ");
            if (fails) throw new Exception(name + " failed");
        }
    }

    static String use(int how) throws Exception {
        Resource existing = new Resource("existing", how == 3);
        for (int round = 0; round < 2; round++) {
            try (existing; Resource absent = null;
                    var last = new Resource(how == 5 ? "" : "last", how == 3 || how == 4)) {
                if (how == 0) continue;
                if (how == 1) break;
                if (how == 3) throw new IllegalStateException("body");
                return "returned";
            } catch (IllegalArgumentException e) {
                return e.getMessage();
            } finally {
                System.out.print("finally, ");
            }
        }
        return "end";
    }

    public static void main(String[] args) {
        for (int how = 0; how < 6; how++) {
            try {
                System.out.println(use(how));
            } catch (Exception e) {
                System.out.println(e.getMessage() + " " + java.util.Arrays.toString(e.getSuppressed()));
            }
        }
    }
}
