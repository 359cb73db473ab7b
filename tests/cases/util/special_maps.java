// Maps and sets of enums, maps by identity, and properties.
import java.util.*;
import java.util.function.*;

class Main {
    static String outcome(Supplier<Object> action, boolean withMessage) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException failure) {
            boolean worded = withMessage && !(failure instanceof NullPointerException);
            return failure.getClass().getSimpleName() + (worded ? ": " + failure.getMessage() : "");
        }
    }

    static void show(Supplier<Object> action) {
        System.out.println(outcome(action, true));
    }

    enum Day {
        MON,
        TUE,
        WED {
            public String toString() {
                return "midweek";
            }
        },
        THU,
        FRI,
    }

    public static void main(String[] args) throws java.io.IOException {
        EnumMap<Day, Integer> hours = new EnumMap<>(Day.class);
        hours.put(Day.FRI, 5);
        hours.put(Day.WED, null);
        hours.merge(Day.MON, 8, Integer::sum);
        hours.merge(Day.MON, 1, Integer::sum);
        EnumMap<Day, Integer> copy = hours.clone();
        hours.values().remove(null);
        hours.replaceAll((day, value) -> value * 2);
        System.out.println(
            hours +
                " " +
                copy +
                copy.containsKey(Day.WED) +
                copy.get("MON") +
                copy.keySet() +
                new EnumMap<>(Map.of(Day.THU, 1))
        );
        show(() -> hours.put(null, 1));
        show(() -> new EnumMap<>(new HashMap<Day, Integer>()));
        EnumSet<Day> days = EnumSet.of(Day.FRI, Day.WED);
        System.out.println(
            days +
                " " +
                EnumSet.complementOf(days) +
                EnumSet.range(Day.TUE, Day.THU) +
                EnumSet.allOf(Day.class).containsAll(days) +
                days.add(Day.FRI) +
                days.retainAll(List.of(Day.WED)) +
                days +
                EnumSet.copyOf(List.of(Day.THU, Day.MON)) +
                days.equals(Set.of(Day.WED))
        );
        show(() -> EnumSet.range(Day.THU, Day.TUE));
        Map<String, Integer> identities = new IdentityHashMap<>();
        String twin = new String("a");
        identities.put("a", 1);
        identities.put(twin, 2);
        identities.put(null, 3);
        System.out.println(
            identities.size() + " " + identities.get(twin) + identities.get(new String("a")) + identities.remove(null)
        );
        Set<String> weak = Collections.newSetFromMap(new WeakHashMap<>());
        System.out.println(weak.add("a") + " " + weak.add("a") + weak);
        Properties fallback = new Properties();
        fallback.setProperty("colour", "red");
        Properties properties = new Properties(fallback);
        properties.load(
            new java.io.StringReader(
                "# note\n  name = Ada \\\n   Lovelace\nurl:http://x\\=y\n" +
                    "! other\nempty\nkey\\ two\t\\u00e9\\t\nslash=\\\\\n"
            )
        );
        System.out.println(
            properties +
                " " +
                properties.getProperty("colour") +
                properties.getProperty("size", "big") +
                properties.stringPropertyNames()
        );
        properties.list(System.out);
        java.io.StringWriter text = new java.io.StringWriter();
        properties.store(text, "saved");
        String[] lines = text.toString().split("\n");
        lines[1] = "(date)";
        System.out.println(String.join("\n", lines));
    }
}
