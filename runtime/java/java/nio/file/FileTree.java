package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import skipflow.runtime.Os;
import skipflow.support.SystemErrors;

/** Walks a tree of files, depth first. */
final class FileTree {
    private FileTree() {}

    static FileVisitResult walk(Path path, int depthLeft, boolean followLinks, FileVisitor<? super Path> visitor)
            throws IOException {
        if (depthLeft < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        Attributes attributes;
        List<Path> entries;
        try {
            attributes = new Attributes(path, followLinks);
            entries = depthLeft > 0 && attributes.isDirectory() ? FileAccess.entries(path) : null;
        } catch (IOException e) {
            return visitor.visitFileFailed(path, e);
        }
        if (entries == null) {
            return visitor.visitFile(path, attributes);
        }
        FileVisitResult result = visitor.preVisitDirectory(path, attributes);
        if (result != FileVisitResult.CONTINUE) {
            return result;
        }
        for (Path entry : entries) {
            result = walk(entry, depthLeft - 1, followLinks, visitor);
            if (result == FileVisitResult.TERMINATE) {
                return result;
            } else if (result == FileVisitResult.SKIP_SIBLINGS) {
                break;
            }
        }
        result = visitor.postVisitDirectory(path, null);
        return result == FileVisitResult.TERMINATE ? result : FileVisitResult.CONTINUE;
    }

    private static final class Attributes implements BasicFileAttributes {
        private static final int LINK = 0;

        private final byte[] name;
        private final long kind;

        Attributes(Path path, boolean followLinks) throws IOException {
            name = FileAccess.name(path);
            int followed = Os.fileKind(name);
            boolean stops = !followLinks || followed == SystemErrors.NO_SUCH_FILE;
            kind = stops && Os.readLink(name) != null ? LINK : FileAccess.check(followed, path);
        }

        @Override
        public FileTime lastModifiedTime() {
            return FileTime.fromMillis(Math.max(Os.modifiedMillis(name), 0));
        }

        @Override
        public boolean isRegularFile() {
            return kind == Os.FILE;
        }

        @Override
        public boolean isDirectory() {
            return kind == Os.DIRECTORY;
        }

        @Override
        public boolean isSymbolicLink() {
            return kind == LINK;
        }

        @Override
        public boolean isOther() {
            return kind == Os.OTHER;
        }

        @Override
        public long size() {
            return kind == LINK ? Os.readLink(name).length : Math.max(Os.fileSize(name), 0);
        }
    }
}
