// error: 3
class Main {
    static native int outside();

    public static void main(String[] args) {
        sun.misc.Unsafe.getUnsafe();
        jdk.internal.misc.Unsafe unsafe = null;
        Main.class.getClassLoader();
    }
}
