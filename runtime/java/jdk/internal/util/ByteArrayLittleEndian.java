package jdk.internal.util;

/** Numbers in a byte array, with the lowest byte first, for the streams of {@code javax.imageio}. */
final class ByteArrayLittleEndian {
    private ByteArrayLittleEndian() {}

    public static char getChar(byte[] bytes, int at) {
        return Character.reverseBytes(ByteArray.getChar(bytes, at));
    }

    public static short getShort(byte[] bytes, int at) {
        return Short.reverseBytes(ByteArray.getShort(bytes, at));
    }

    public static int getInt(byte[] bytes, int at) {
        return Integer.reverseBytes(ByteArray.getInt(bytes, at));
    }

    public static long getLong(byte[] bytes, int at) {
        return Long.reverseBytes(ByteArray.getLong(bytes, at));
    }

    public static float getFloat(byte[] bytes, int at) {
        return Float.intBitsToFloat(getInt(bytes, at));
    }

    public static double getDouble(byte[] bytes, int at) {
        return Double.longBitsToDouble(getLong(bytes, at));
    }

    public static void setChar(byte[] bytes, int at, char value) {
        ByteArray.setChar(bytes, at, Character.reverseBytes(value));
    }

    public static void setShort(byte[] bytes, int at, short value) {
        ByteArray.setShort(bytes, at, Short.reverseBytes(value));
    }

    public static void setInt(byte[] bytes, int at, int value) {
        ByteArray.setInt(bytes, at, Integer.reverseBytes(value));
    }

    public static void setLong(byte[] bytes, int at, long value) {
        ByteArray.setLong(bytes, at, Long.reverseBytes(value));
    }

    public static void setUnsignedShort(byte[] bytes, int at, int value) {
        setShort(bytes, at, (short) value);
    }

    public static void setFloat(byte[] bytes, int at, float value) {
        setInt(bytes, at, Float.floatToIntBits(value));
    }

    public static void setDouble(byte[] bytes, int at, double value) {
        setLong(bytes, at, Double.doubleToLongBits(value));
    }
}
