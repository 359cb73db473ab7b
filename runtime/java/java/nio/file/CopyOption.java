package java.nio.file;

/** Says how to copy or move a file. */
public interface CopyOption {}
