package java.nio.file.attribute;

/** What a walk knows of each file. */
public interface BasicFileAttributes {
    FileTime lastModifiedTime();

    boolean isRegularFile();

    boolean isDirectory();

    boolean isSymbolicLink();

    boolean isOther();

    long size();
}
