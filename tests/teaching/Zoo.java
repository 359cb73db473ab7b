// Has a statement for each rule of the points-to analyses.

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

class Zoo {
    static Cage first;

    static Object same(Object it) { return it; }

    public static void main(String[] args) {
        Object cat = same(new Cat());
        Object dog = same(new Dog());
        Cage head = new Cage(cat);
        for (int i = 0; i < 3; i++) {
            Cage cage = new Cage(dog);
            cage.next = head;
            head = cage;
        }
        first = head;
        Cage top = first;
        Object inmate = top.inmate;
        List<Object> pets = new ArrayList<>();
        pets.add(cat);
        Object back = pets.get(0);
        Object[] pair = {cat, "name"};
        Supplier<Object> keeper = () -> dog;
        Object kept = keeper.get();
        kept.hashCode();
        try {
            throw new Escape();
        } catch (Escape escape) {
            kept = escape;
        }
    }
}

class Cage {
    Cage next;
    Object inmate;

    Cage(Object inmate) { this.inmate = inmate; }
}

class Cat {}

class Dog {
    public int hashCode() { return 1; }
}

class Escape extends RuntimeException {}
