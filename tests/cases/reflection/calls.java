// dead pta skipflow: Counter.unlisted
// dead pta skipflow: Counter.onlyQueried
// live pta skipflow: Counter.secret
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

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

    class Inner {
        final String text;

        Inner(String text) {
            this.text = text + Main.this.getClass().getName();
        }
    }

    static class Nested {
        private Nested() {}

        private static String whisper() {
            return "a nestmate may";
        }
    }

    static List<String> sorted(Object[] members) {
        return Arrays.stream(members).map(Object::toString).sorted().toList();
    }

    public static void main(String[] args) throws Exception {
        System.out.println("before");
        Class<?> type = Class.forName("Coun" + "ter".substring(args.length));
        show(() -> Class.forName("Nowhere"));
        show(() -> Class.forName("java.lang.Nowhere"));
        show(() -> Class.forName("int"));
        show(() -> Class.forName("[LCounter;").getComponentType());
        show(() -> Class.forName("Broken"));
        show(() -> Faulty.class.getDeclaredMethod("run").invoke(null));

        Object counter = type.getConstructor(int.class).newInstance((short) 4);
        show(() -> type.getDeclaredConstructor().newInstance());
        show(() -> type.getConstructor());
        show(() -> type.getConstructor(int.class).newInstance(-1));
        show(() -> type.getDeclaredConstructor(String.class).newInstance("x"));
        Constructor<?> hidden = type.getDeclaredConstructor(String.class);
        hidden.setAccessible(true);
        show(() -> hidden.newInstance("four"));
        show(() -> sorted(type.getDeclaredConstructors()) + " " + type.getConstructors().length);
        show(() -> Base.class.getDeclaredConstructor().newInstance());
        show(() -> Named.class.newInstance());
        show(() -> Nested.class.newInstance().getClass());
        show(() -> Inner.class.getDeclaredConstructor(Main.class, String.class).newInstance(new Main(), "in ").text);
        Constructor<?> ofEnum = Colour.class.getDeclaredConstructors()[0];
        ofEnum.setAccessible(true);
        show(() -> ofEnum + " " + Colour.class.getMethod("valueOf", String.class).invoke(null, "RED"));
        show(() -> ofEnum.newInstance("BLUE", 1));

        Method add = type.getMethod("add", long.class);
        for (Object argument : new Object[] {1L, 2, 'a', (byte) -1, 1.0, "1", true}) {
            show(() -> add.invoke(counter, argument));
        }
        try {
            add.invoke(counter, (Object) null);
        } catch (IllegalArgumentException thrown) {
            System.out.println("null is no long");
        }
        show(() -> add.invoke(counter));
        show(() -> add.invoke(counter, 1, 2));
        show(() -> add.invoke(null, 1));
        show(() -> add.invoke("text", 1));
        show(() -> add.equals(type.getDeclaredMethod("add", long.class)) + " " + add.getReturnType());
        show(() -> type.getMethod("add", int.class, String[].class));
        show(() -> type.getMethod("secret"));
        show(() -> type.getDeclaredMethod("describe"));
        show(() -> type.getMethod("describe") + " " + type.getMethod("describe").invoke(counter));
        show(() -> type.getMethod("greeting") + " " + type.getMethod("greeting").invoke(counter));
        show(() -> Named.class.getMethod("name").invoke(counter));
        show(() -> Named.class.getMethod("name").invoke((Named) () -> "a lambda"));
        show(() -> type.getMethod("of"));
        show(() -> type.getMethod("reset").invoke(counter) + " " + counter);
        show(() -> type.getMethod("fail").invoke(counter));
        show(() -> type.getMethod("fail") + " " + type.getMethod("onlyQueried").getParameterCount());
        Method all = type.getMethod("all", boolean.class, byte.class, char.class, short.class, float.class,
                double.class, Object[].class);
        show(() -> all.invoke("ignored", true, (byte) 1, 'c', (byte) 2, 1L << 40, 0.1f, new String[] {"a"}));
        show(() -> all.invoke(null, true, (byte) 1, (byte) 1, (byte) 2, 1, 1, null));
        show(() -> all + " " + all.isVarArgs() + " " + Modifier.toString(all.getModifiers()));

        Method secret = type.getDeclaredMethod("secret");
        show(() -> secret.canAccess(counter) + " " + secret.getModifiers());
        show(() -> secret.invoke(counter));
        secret.setAccessible(true);
        show(() -> secret.invoke(counter));
        show(() -> type.getDeclaredMethod("secret").invoke(counter));
        show(() -> Nested.class.getDeclaredMethod("whisper").invoke(null));
        show(() -> sorted(Base.class.getDeclaredMethods()) + " " + sorted(Named.class.getMethods()));

        Object list = Class.forName("java.util.ArrayList").getConstructor().newInstance();
        show(() -> List.class.getMethod("add", Object.class).invoke(list, counter) + " " + list);
        show(() -> Math.class.getMethod("max", int.class, int.class).invoke(null, 3, 'a'));
        show(() -> Supplier.class.getMethod("get").invoke((Supplier<String>) "bound"::toUpperCase));
    }
}

interface Named {
    String name();

    default String greeting() {
        return "hello, " + name();
    }

    static Named of() {
        return null;
    }
}

abstract class Base implements Named {
    public String describe() {
        return "a " + kind();
    }

    protected abstract String kind();
}

class Counter extends Base {
    static {
        System.out.println("Counter is initialised");
    }

    long count;

    Counter() {}

    public Counter(int count) {
        if (count < 0) {
            throw new IllegalStateException("negative");
        }
        this.count = count;
    }

    private Counter(String text) {
        this(text.length());
    }

    public long add(long amount) {
        return count += amount;
    }

    public void reset() {
        count = 0;
    }

    public void fail() throws IOException, InterruptedException {
        throw new IOException("checked");
    }

    public static String all(boolean z, byte b, char c, short s, float f, double d, Object... rest) {
        return z + " " + b + " " + c + " " + s + " " + f + " " + d + " " + Arrays.toString(rest);
    }

    private String secret() {
        return "secret";
    }

    public void unlisted() {}

    public void onlyQueried() {}

    public String name() {
        return "counter";
    }

    protected String kind() {
        return "counting thing";
    }

    public String toString() {
        return "Counter " + count;
    }
}

class Broken {
    static int value = Integer.parseInt("one");
}

class Faulty {
    static int value = Integer.parseInt("two");

    static void run() {}
}

enum Colour { RED }
