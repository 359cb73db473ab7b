package java.io;

/** A marker only: objects cannot be written to streams. */
public interface Serializable {}
