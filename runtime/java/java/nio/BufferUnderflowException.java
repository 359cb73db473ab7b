package java.nio;

/** A relative get reached the buffer's limit. */
public class BufferUnderflowException extends RuntimeException {
    public BufferUnderflowException() {}
}
