// The methods that records and enums get without declaring them.
import java.util.EnumMap;
import java.util.EnumSet;

class Main {
    record Empty() {}

    record Every(boolean z, byte b, short s, char c, int i, long j, float f, double d, String text, Empty inner) {}

    enum Planet {
        INNER(1), OUTER(2, 3) { int size() { return -super.size(); } }, NONE;

        static final int TOTAL = values().length;
        private final int size;

        Planet() { this(0); }

        Planet(int... sizes) { size = sizes.length; }

        int size() { return size; }
    }

    public static void main(String[] args) {
        Every every = new Every(true, (byte) -1, (short) 2, 'c', 4, 1L << 40, Float.NaN, -0.0, null, new Empty());
        System.out.println(every + " " + every.hashCode());
        System.out.println(every.equals(new Every(true, (byte) -1, (short) 2, 'c', 4, 1L << 40,
                Float.NaN, -0.0, null, new Empty())));
        System.out.println(every.equals(new Every(true, (byte) -1, (short) 2, 'c', 4, 1L << 40,
                Float.NaN, 0.0, null, new Empty())));
        System.out.println(every.equals(null) + " " + new Empty().equals(every));
        Planet.values()[0] = null;
        for (Planet planet : Planet.values()) {
            System.out.println(planet + " " + planet.ordinal() + " " + planet.size() + " "
                    + planet.getClass().getName());
        }
        System.out.println(Planet.TOTAL + " " + EnumSet.allOf(Planet.class) + " "
                + Enum.valueOf(Planet.class, "OUTER"));
        System.out.println(new EnumMap<>(java.util.Map.of(Planet.OUTER, 1)));
        try {
            Planet.valueOf("PLUTO");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
