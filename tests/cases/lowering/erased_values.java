// Values whose erased type says less than their source type are cast wherever their use needs more.
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

class Main {
    static class Cell<T> {
        T value;
        T[] values;

        @SafeVarargs
        Cell(T... values) {
            this.values = values;
            value = values[0];
        }
    }

    record Wrapper<T>(T content) {}

    enum Side { LEFT, RIGHT }

    static <T extends Number & Comparable<T>> double larger(T left, T right) {
        return (left.compareTo(right) > 0 ? left : right).doubleValue();
    }

    static <T extends Object & Iterable<? extends Character>> int sum(T letters) {
        int total = 0;
        for (int letter : letters) total += letter;
        return total;
    }

    static <T extends Integer> long twice(T number) {
        return number * 2L;
    }

    @SuppressWarnings("unchecked")
    static <E extends Exception> void sneak(Exception exception) throws E {
        throw (E) exception;
    }

    public static void main(String[] args) throws Exception {
        Cell<Integer> number = new Cell<>(1, 2);
        number.value++;
        number.values[1] += number.value--;
        Cell<String> text = new Cell<>("a");
        text.value += 1;
        text.values[0] += text.value;
        Cell<int[]> row = new Cell<>(new int[] {4, 5}, null);
        row.value[row.value.length - 1] <<= 1L;
        System.out.println(number.value + " " + number.values[1] + " " + text.values[0] + " " + row.value.clone()[1]);
        for (int cell : row.value) System.out.print(cell + " ");

        Cell<Boolean> flag = new Cell<>(true);
        Cell<Side> side = new Cell<>(Side.RIGHT);
        Cell<Character> letter = new Cell<>('b');
        letter.value++;
        if (flag.value) {
            switch (side.value) { case LEFT -> System.out.print("left "); case RIGHT -> System.out.print("right "); }
            switch (letter.value) { case 'c' -> System.out.print("c "); default -> System.out.print("other "); }
            switch (text.value) { case "a1" -> System.out.println("a1"); default -> System.out.println("other"); }
        }
        System.out.println(larger(2, 3) + " " + sum(List.of('a', 'b')) + " " + twice(21) + " " + (int) letter.value);

        Wrapper<Wrapper<String>> nested = new Wrapper<>(new Wrapper<>("deep"));
        if (nested instanceof Wrapper<Wrapper<String>>(Wrapper<String>(var inside))) {
            System.out.println(inside.length());
        }
        var either = args.length == 0 ? "text" : 5;
        var mixed = args.length == 0 ? new StringBuilder("builder") : "string";
        System.out.println(either + " " + mixed.length());

        IntFunction<String[]> maker = String[]::new;
        Function<int[], int[]> copier = int[]::clone;
        Supplier<Supplier<List<String>>> lists = () -> ArrayList::new;
        Comparator<String> order = Comparator.<String>naturalOrder().reversed();
        System.out.println(maker.apply(2).length + " " + copier.apply(row.value)[0]
                + lists.get().get() + order.equals(order));
        Iterable<String> once = () -> List.of("x").iterator();
        for (Iterator<String> items = once.iterator(); items.hasNext(); ) System.out.println(items.next().repeat(2));

        try (var resource = new Cell<AutoCloseable>(() -> System.out.println("closed")).value) {
            Main.<RuntimeException>sneak(new java.io.IOException("sneaked"));
        } catch (java.io.IOException e) {
            System.out.println(e.getMessage());
        }
        try {
            throw new Cell<>(new IllegalStateException("from a cell")).value;
        } catch (IllegalStateException | ArithmeticException e) {
            System.out.println(e.getMessage());
        }
    }
}
