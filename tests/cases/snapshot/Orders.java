// Initialisers whose outcome depends on when they run.
// late Reads: Orders$OfStatic Orders$OfPlain Orders$OfField Orders$OfWritten Orders$OfPassed Orders$OfAlias
// late Reads: Orders$OfRow Orders$OfClone Orders$OfCopy
// late Cycle|Triggers: Orders$Left Orders$Right Orders$Up Orders$Down Orders$Shape Orders$Circle
// early: Orders$State
import java.util.Arrays;

public class Orders {
    static class Box implements Cloneable {
        int value = 1;

        Box copy() {
            try {
                return (Box) clone();
            } catch (CloneNotSupportedException impossible) {
                return null;
            }
        }
    }

    static class Plain {
        static int number;
    }

    static class State {
        static int number = 1;
        static final Box BOX = new Box();
        static final int[] WRITTEN = {1};
        static final int[] PASSED = {1};
        static final int[] ALIASED = {1};
        static final int[] ALIAS = ALIASED;
        static final int[][] ROWS = {{1}};
    }

    static class OfStatic { static int value = State.number; }
    static class OfPlain { static int value = Plain.number; }
    static class OfField { static int value = State.BOX.value; }
    static class OfWritten { static int value = State.WRITTEN[0]; }
    static class OfPassed { static int value = State.PASSED[0]; }
    static class OfAlias { static int value = State.ALIASED[0]; }
    static class OfRow { static int value = State.ROWS[0][0]; }
    static class OfClone { static Box box = State.BOX.copy(); }
    static class OfCopy { static int[] array = State.WRITTEN.clone(); }

    static class Left { static int value = Right.value + 1; }
    static class Right { static int value = Left.value + 10; }
    static class Up { static int value = Down.value + 1; }
    static class Down { static int value = Up.value + 10; }

    static class Shape { static final Shape UNIT = new Circle(); }

    static class Circle extends Shape {
        static int radius = 3;
        final int seen = radius;
    }

    public static void main(String[] args) {
        State.number = 2;
        Plain.number = 3;
        State.BOX.value = 4;
        State.WRITTEN[0] = 5;
        Arrays.fill(State.PASSED, 6);
        State.ALIAS[0] = 7;
        State.ROWS[0][0] = 8;
        System.out.println(OfStatic.value + " " + OfPlain.value + " " + OfField.value + " " + OfWritten.value);
        System.out.println(OfPassed.value + " " + OfAlias.value + " " + OfRow.value);
        System.out.println(OfClone.box.value + " " + OfCopy.array[0]);
        System.out.println(Left.value + " " + Right.value + " " + Down.value + " " + Up.value);
        System.out.println(Circle.radius + " " + ((Circle) Shape.UNIT).seen);
    }
}
