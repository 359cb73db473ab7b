import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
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

    private record Token(int value) implements Cloneable, Comparable<Token> {
        public int compareTo(Token other) {
            return 0;
        }
    }

    protected abstract class Inner {}

    enum Plain { A }

    enum Varied { A { } }

    @interface Note {}

    @SuppressWarnings("unchecked")
    static <T> Object filled(Class<T> type, T value) {
        T[] array = (T[]) Array.newInstance(type, 2);
        Arrays.fill(array, value);
        return array.getClass().getSimpleName() + Arrays.toString(array);
    }

    static Object grown(Object array) {
        int length = Array.getLength(array);
        Object longer = Array.newInstance(array.getClass().getComponentType(), length + 1);
        System.arraycopy(array, 0, longer, 0, length);
        return longer.getClass().getName() + " " + Array.get(longer, 0) + " " + Array.get(longer, length);
    }

    static Object set(Object array, Object value) {
        Array.set(array, 0, value);
        return Array.get(array, 0);
    }

    public static void main(String[] args) {
        Class<?>[] types = {
            int.class, Void.TYPE, Character.TYPE, Integer.class, long[][].class, Token[].class, Token.class,
            Inner.class, Plain.class, Varied.class, Varied.A.getClass(), Note.class, Action.class, Main.class,
        };
        for (Class<?> type : types) {
            System.out.println(type + " " + type.getSimpleName() + " " + type.isPrimitive() + " "
                    + type.getSuperclass() + " " + type.getComponentType() + " '" + type.getPackageName() + "' "
                    + Object.class.isAssignableFrom(type) + " " + type.isAssignableFrom(type) + " "
                    + type.isInstance(1) + " " + type.getModifiers() + " " + Modifier.toString(type.getModifiers()));
        }
        show(() -> (Integer.TYPE == int.class) + " " + (Boolean.TYPE == new boolean[0].getClass().componentType()));
        show(() -> Arrays.toString(Token.class.getInterfaces()) + Arrays.toString(int.class.getInterfaces()));
        show(() -> int.class.getDeclaredMethods().length + " " + double.class.arrayType());

        show(() -> filled(Inner.class, null));
        show(() -> filled(Token.class, new Token(1)));
        for (Object array : new Object[] {
            new boolean[] {true}, new byte[] {1}, new char[] {'c', 'd'}, new short[] {2}, new int[] {3},
            new long[] {4}, new float[] {5}, new double[] {6}, new String[] {"s"}, new Plain[] {Plain.A}, "text", null,
        }) {
            show(() -> grown(array).toString().replace('\0', '0'));
        }
        show(() -> Arrays.deepToString((int[][]) Array.newInstance(int.class, 2, 3)));
        show(() -> Array.newInstance(int.class, 0, -3));
        show(() -> Array.newInstance(int.class, -1));
        show(() -> Array.newInstance(void.class, 1));
        show(() -> Array.get(new int[1], 1));
        show(() -> Array.getLong(new char[] {'a'}, 0) + " " + Array.getFloat(new long[] {1L << 40}, 0));
        show(() -> Array.getInt(new long[1], 0));
        show(() -> Array.getInt(new Integer[] {1}, 0));
        show(() -> set(new double[1], 'a') + " " + set(new Number[1], 1));
        show(() -> set(new char[1], (byte) 1));
        show(() -> set(new int[1], "1"));
        show(() -> set(new int[1], null));
        show(() -> set(new String[1], 1));
        show(() -> { long[] array = new long[1]; Array.setInt(array, 0, 7); return array[0]; });
        show(() -> { Array.setInt(new Integer[1], 0, 7); return null; });

        Object[] words = {"a", "b", "c"};
        show(() -> Arrays.toString(Arrays.copyOf(words, 4, String[].class)));
        show(() -> Arrays.copyOfRange(words, 1, 2, CharSequence[].class).getClass());
        try {
            Arrays.copyOf(words, 1, Integer[].class);
        } catch (ArrayStoreException thrown) {
            System.out.println("a string is no integer");
        }
    }
}
