// Local classes that make and extend each other and themselves pass their captured variables along.
import java.util.function.IntSupplier;
import java.util.function.Supplier;

class Main {
    String name = "main";

    static abstract class Eager {
        Eager() { System.out.println("from the superclass: " + describe()); }

        Eager(Supplier<String> text) { System.out.println("from the prologue: " + text.get()); }

        abstract String describe();
    }

    class Member extends Eager {
        Member() {}

        Member(int count) {
            String doubled = name + count * 2;
            super(() -> doubled + name + new Object() {
                public String toString() { return name + count; }
            });
        }

        String describe() { return name; }

        class Deeper {
            String all() { return name + describe() + Main.this.name.length(); }
        }
    }

    static class Heir extends Member {
        Heir(Main outer) { outer.super(); }
    }

    void run(int first, long second) {
        String third = "t" + first;
        class Counter {
            final int depth;
            final IntSupplier inEveryConstructor = () -> first + 1;

            Counter() { this(0); }

            Counter(int depth) { this.depth = depth; }

            Counter(String text) { depth = text.length(); }

            Counter next() { return new Counter(depth + first); }

            Supplier<Counter> later() { return Counter::new; }

            class Part {
                String text() { return third + name + depth + new Counter(9).next().depth; }
            }
        }
        class Special extends Counter {
            Special() { super((int) second); }

            Counter anonymous() {
                return new Counter("four") {
                    Counter next() { return new Special(); }
                };
            }
        }
        class Unrelated {
            int make() { return new Special().next().depth; }
        }
        System.out.println(new Counter().next().next().later().get().next().new Part().text());
        System.out.println(new Special().anonymous().next().depth + " "
                + new Counter("ab").inEveryConstructor.getAsInt());
        IntSupplier viaLambda = () -> new Unrelated().make();
        System.out.println(viaLambda.getAsInt());
        new Eager() {
            String describe() { return third + name; }
        };
    }

    public static void main(String[] args) {
        Main main = new Main();
        main.run(3, 40L);
        System.out.println(main.new Member(4).new Deeper().all());
        new Heir(main);
        Main other = new Main();
        other.name = "other";
        other.new Member() {
            String describe() { return super.describe() + main.name; }
        };
        for (int round = 0; round < 2; round++) {
            int copy = round;
            record Pair(int left, int right) {}
            Supplier<Supplier<Pair>> nested = () -> () -> new Pair(copy, args.length);
            System.out.println(nested.get().get());
        }
    }
}
