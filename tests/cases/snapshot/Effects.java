// Initialisers with an effect that must come at first use, or never.
// late Outside: Effects$Clock
// late Reads: Effects$Prints Effects$NeverUsed
// late Writes: Effects$SetsStatic Effects$SetsField Effects$SetsElement Effects$Copies Effects$Halfway
// late Triggers: Effects$Child Effects$Caller Effects$Implementor
// late Throws: Effects$Fails Effects$Divides Effects$Recovers
// late IdentityHash: Effects$Hashes
// early: Effects$Shared Effects$Innocent
public class Effects {
    static class Box {
        int value;
    }

    static class Shared {
        static int number = 1;
        static final Box BOX = new Box();
        static final int[] ARRAY = {1, 2};
    }

    static class Clock {
        static final long STARTED = System.nanoTime();
    }

    static class Prints {
        static int value = 3;

        static {
            System.out.println("Prints");
        }
    }

    static class NeverUsed {
        static int value = Prints.class.getName().length();

        static {
            System.out.println("NeverUsed");
        }
    }

    static class SetsStatic {
        static int value = Shared.number = 2;
    }

    static class SetsField {
        static int value = Shared.BOX.value = 3;
    }

    static class SetsElement {
        static int value = Shared.ARRAY[0] = 4;
    }

    static class Copies {
        static int[] source = {5};

        static {
            System.arraycopy(source, 0, Shared.ARRAY, 1, 1);
        }
    }

    static class Innocent {
        static final Box BOX = new Box();
    }

    /** What it did before it was stopped must leave no trace. */
    static class Halfway {
        static int runs;
        static Box box;

        static {
            runs++;
            box = box == null ? Innocent.BOX : null;
            Shared.number = 6;
        }
    }

    static class Parent {
        static {
            System.out.println("Parent");
        }
    }

    static class Child extends Parent {
        static int value = 7;
    }

    static class Caller {
        static int value = Prints.value + 1;
    }

    interface Noisy {
        int VALUE = shout();

        static int shout() {
            System.out.println("Noisy");
            return 8;
        }

        default void inherited() {}
    }

    static class Implementor implements Noisy {
        static int value = 9;
    }

    static class Fails {
        static int value = 1;

        static {
            if (value == 1) {
                throw new IllegalStateException("no");
            }
        }
    }

    static class Divides {
        static int zero;
        static int value = 1 / zero;
    }

    static class Recovers {
        static int value;

        static {
            try {
                value = (new int[1])[1];
            } catch (RuntimeException expected) {
                value = 10;
            }
        }
    }

    static class Hashes {
        static final Object KEY = new Object();
        static final int HASH = KEY.hashCode();
    }

    static void show(int value) {
        System.out.println(value + ": " + Shared.number + Shared.BOX.value + Shared.ARRAY[0] + Shared.ARRAY[1]);
    }

    public static void main(String[] args) {
        long before = System.nanoTime();
        System.out.println(Clock.STARTED - before >= 0);
        show(args.length > 0 ? NeverUsed.value : 0);
        show(SetsStatic.value);
        show(SetsField.value);
        show(SetsElement.value);
        show(Copies.source[0]);
        show(Halfway.box == Innocent.BOX ? Halfway.runs : -1);
        show(Child.value);
        show(Caller.value);
        show(Implementor.value);
        for (int attempt = 0; attempt < 4; attempt++) {
            try {
                show(attempt % 2 == 0 ? Fails.value : Divides.value);
            } catch (ExceptionInInitializerError | NoClassDefFoundError error) {
                System.out.println(error.getClass().getName());
            }
        }
        show(Recovers.value);
        System.out.println(Hashes.HASH == Hashes.KEY.hashCode());
    }
}
