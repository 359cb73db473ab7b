// Enum constants stay apart through parameters, fields, ==, switch and name(). One that is picked from
// values() at run time can be any.
// args: x y
// live skipflow: Main.east
// dead skipflow-plus: Main.east
// dead skipflow-plus: Main.westByName
// live skipflow-plus: Main.picked
class Main {
    enum Heading { NORTH, SOUTH, EAST, WEST { public String toString() { return "sunset"; } } }

    public static void main(String[] args) {
        steer(Heading.NORTH);
        steer(Heading.SOUTH);
        if (Heading.values()[args.length] == Heading.EAST) {
            picked();
        }
    }

    static void steer(Heading heading) {
        switch (heading) {
            case EAST -> east();
            case NORTH -> System.out.println("up");
            default -> System.out.println(heading.name() + " " + heading.ordinal());
        }
        if (heading.name().equals("WEST") || heading == Heading.WEST) {
            westByName();
        }
    }

    static void east() { System.out.println("east"); }

    static void westByName() { System.out.println("west"); }

    static void picked() { System.out.println("picked east"); }
}
