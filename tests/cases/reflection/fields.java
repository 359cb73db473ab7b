import java.lang.reflect.Field;
import java.util.Arrays;

class Main {
    interface Action {
        Object run() throws Throwable;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (NullPointerException thrown) {
            System.out.println("NullPointerException");
        } catch (Throwable thrown) {
            System.out.println(thrown + (thrown.getCause() == null ? "" : " <- " + thrown.getCause()));
        }
    }

    static Object set(Field field, Object receiver, Object value) throws Exception {
        field.set(receiver, value);
        return field.get(receiver);
    }

    public static void main(String[] args) throws Exception {
        Settings settings = new Settings();
        for (Field field : Settings.class.getDeclaredFields()) {
            field.setAccessible(true);
            System.out.println(field + " = " + field.get(settings));
        }
        show(() -> Arrays.toString(Settings.class.getFields()));

        // No other code writes these, so an analysis that missed reflection would fold the tests.
        Settings.class.getDeclaredField("isLoud").setBoolean(null, true);
        Settings.class.getDeclaredField("action").set(settings, (Runnable) () -> System.out.println("ran"));
        if (Settings.isLoud && settings.action != null) {
            settings.action.run();
        }

        Field size = Settings.class.getField("size");
        for (Object value : new Object[] {7, 'a', (byte) 3, 7L, "7", null}) {
            show(() -> set(size, settings, value));
        }
        size.setShort(settings, (short) -9);
        show(() -> size.getInt(settings) + " " + size.getLong(settings) + " " + size.getDouble(settings));
        show(() -> size.getShort(settings));
        show(() -> size.getBoolean(settings));
        show(() -> { size.setLong(settings, 5); return null; });
        show(() -> size.get(null));
        show(() -> size.get("text"));
        show(() -> set(size, "text", 1));
        Field boxed = Settings.class.getDeclaredField("boxed");
        show(() -> boxed.getInt(settings));
        show(() -> { boxed.setInt(settings, 5); return null; });
        show(() -> set(boxed, settings, null));
        Field ratio = Settings.class.getDeclaredField("ratio");
        ratio.setChar(settings, 'b');
        show(() -> ratio.getFloat(settings));

        Field name = Settings.class.getDeclaredField("name");
        show(() -> name.get(settings));
        name.setAccessible(true);
        show(() -> set(name, settings, "changed") + " " + settings.name());
        Field fixed = Settings.class.getDeclaredField("fixed");
        show(() -> set(fixed, settings, 1L));
        Field limit = Settings.class.getField("LIMIT");
        limit.setAccessible(true);
        show(() -> set(limit, null, 1));
        Field x = Point.class.getDeclaredField("x");
        x.setAccessible(true);
        show(() -> x.get(new Point(3)));
        show(() -> set(x, new Point(3), 4));

        show(() -> Settings.class.getField("name"));
        show(() -> Settings.class.getDeclaredField("inherited"));
        show(() -> Settings.class.getField("inherited").getDeclaringClass());
        Field late = Late.class.getDeclaredField("value");
        System.out.println("found");
        show(() -> late.get(null));
        show(() -> Level.class.getField("LOW").isEnumConstant() + " " + Level.class.getField("LOW").get(null));
        show(() -> Integer.class.getField("TYPE").get(null) + " " + Integer.class.getField("MAX_VALUE").get(null));
    }
}

interface Limits {
    int LIMIT = 10;
}

class Parent {
    public String inherited = "inherited";
}

class Settings extends Parent implements Limits {
    static boolean isLoud;
    static final char MARK = '!';
    public int size = 1;
    protected volatile float ratio;
    transient Integer boxed = 2;
    final long fixed = 3;
    private final String name = String.valueOf(4);
    Runnable action;

    String name() {
        return name;
    }
}

class Late {
    static String value = "late";

    static {
        System.out.println("Late is initialised");
    }
}

record Point(int x) {}

enum Level { LOW }
