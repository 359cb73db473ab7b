// Ranges, scattered interfaces and covariant arrays, in tests, casts and stores.
class Main {
    interface Red {}

    interface Round {}

    interface Never {}

    static class Fruit {}

    static class Apple extends Fruit implements Red, Round {}

    static class Pear extends Fruit {}

    static class Toy {}

    static class Ball extends Toy implements Round {}

    static class Truck extends Toy implements Red {}

    static char mark(boolean holds) {
        return holds ? 'x' : '.';
    }

    public static void main(String[] args) {
        Object[] all = {
            null, new Fruit(), new Apple(), new Pear(), new Toy(), new Ball(), new Truck(), "text", Main.class,
            new int[1], new int[1][], new Apple[1], new Fruit[1], new Red[1], new Truck[1][], new Object[1]
        };
        for (Object o : all) {
            StringBuilder line = new StringBuilder();
            line.append(mark(o instanceof Fruit)).append(mark(o instanceof Pear)).append(mark(o instanceof Red));
            line.append(mark(o instanceof Round)).append(mark(o instanceof Never)).append(mark(o instanceof Cloneable));
            line.append(mark(o instanceof Object[])).append(mark(o instanceof Fruit[])).append(mark(o instanceof Red[]));
            line.append(mark(o instanceof Red[][])).append(mark(o instanceof int[])).append(mark(o instanceof Class));
            line.append(' ').append(mark(Round.class.isInstance(o))).append(mark(Object[].class.isInstance(o)));
            line.append(' ');
            for (Object target : all) {
                if (target instanceof Object[] array && array != all) {
                    try {
                        array[0] = o;
                        line.append('x');
                    } catch (ArrayStoreException e) {
                        line.append('.');
                    }
                }
            }
            System.out.println(line + " " + (o == null ? null : o.getClass().getName()));
        }
        for (int index : new int[] {0, 3, 7, 9, 11}) {
            try {
                System.out.println((Red) all[index]);
            } catch (ClassCastException e) {
                System.out.println(e.getMessage());
            }
            try {
                System.out.println((String) all[index]);
            } catch (ClassCastException e) {
                System.out.println(e.getMessage());
            }
        }
        try {
            ((Object[]) all[11])[0] = all[9];
        } catch (ArrayStoreException e) {
            System.out.println(e.getMessage());
        }
        try {
            all[args.length - 1] = null;
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
    }
}
