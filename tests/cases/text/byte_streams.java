// Byte streams and buffers.
import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

class ByteStreams {
    public static void main(String[] args) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes, 5))) {
            out.writeBoolean(true);
            out.writeShort(-2);
            out.writeInt(0x01020304);
            out.writeLong(Long.MIN_VALUE);
            out.writeDouble(0.1);
            out.writeUTF("a\0é€😀");
            out.writeChars("hi");
            out.writeBytes("line\rrest");
            show(() -> out.size());
        }
        show(() -> Arrays.toString(bytes.toByteArray()));
        DataInputStream in = new DataInputStream(new BufferedInputStream(new ByteArrayInputStream(bytes.toByteArray()),
                4));
        in.mark(20);
        show(() -> in.readLong() + " " + in.available());
        in.reset();
        show(() -> in.readBoolean() + " " + in.readUnsignedShort() + " " + in.readInt() + " " + in.readLong());
        show(() -> in.readDouble() + in.readUTF().replace('\0', '0') + in.readChar() + in.skipBytes(2) + in.readLine());
        show(() -> Arrays.toString(in.readNBytes(3)));
        show(() -> in.readInt());
        in.close();
        show(() -> in.read());
        show(() -> new ByteArrayInputStream(new byte[2]).read(new byte[1], 1, 1));
        PushbackInputStream pushback = new PushbackInputStream(new ByteArrayInputStream(new byte[] {1, 2}));
        pushback.unread(-1);
        show(() -> pushback.available() + Arrays.toString(pushback.readAllBytes()));

        bytes.reset();
        PrintStream printer = new PrintStream(bytes, true, StandardCharsets.ISO_8859_1);
        printer.print('é');
        printer.println(12L);
        printer.format("%s", true).write('!');
        printer.close();
        printer.println();
        show(() -> bytes.size() + bytes.toString("ISO-8859-1") + printer.checkError());

        ByteBuffer buffer = ByteBuffer.allocate(16).putInt(1).order(ByteOrder.LITTLE_ENDIAN).putShort((short) 258)
                .putFloat(2);
        show(() -> buffer + Arrays.toString(buffer.array()));
        show(() -> buffer.putLong(0));
        show(() -> buffer.flip().getInt() + " " + buffer.slice() + buffer.slice().getShort() + " " + buffer.hashCode());
        show(() -> buffer.getLong());
        show(() -> buffer.position(11));
        show(() -> buffer.reset());
        show(() -> buffer.asReadOnlyBuffer().put((byte) 0));
        show(() -> buffer.compact() + " " + buffer.getFloat(2) + " " + buffer.equals(ByteBuffer.wrap(buffer.array(), 6,
                10)));
        show(() -> StandardCharsets.UTF_8.decode(StandardCharsets.UTF_8.encode("añb")).subSequence(1, 3));
    }

    interface Action {
        Object run() throws Exception;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (Exception e) {
            System.out.println(e);
        }
    }
}
