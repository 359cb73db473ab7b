package java.io;

/** Chooses among the entries of a directory. */
@FunctionalInterface
public interface FileFilter {
    boolean accept(File file);
}
