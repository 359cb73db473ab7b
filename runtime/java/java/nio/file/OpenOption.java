package java.nio.file;

/** Says how to open a file. */
public interface OpenOption {}
