package java.nio;

/** A relative put reached the buffer's limit. */
public class BufferOverflowException extends RuntimeException {
    public BufferOverflowException() {}
}
