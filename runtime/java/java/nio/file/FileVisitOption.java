package java.nio.file;

/** Says how to walk a tree of files. */
public enum FileVisitOption {
    FOLLOW_LINKS
}
