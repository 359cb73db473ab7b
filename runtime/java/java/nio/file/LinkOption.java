package java.nio.file;

/** Says how to treat symbolic links. */
public enum LinkOption implements OpenOption, CopyOption {
    NOFOLLOW_LINKS
}
