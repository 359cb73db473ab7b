package java.nio.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import skipflow.runtime.Generated;

/**
 * Walks a tree of files depth first, one step at a time. Its stack holds the open directories above the current file,
 * so the depth of a tree costs no recursion.
 */
final class FileTree implements Closeable {
    /** What a step can meet. A directory at the greatest depth counts as a file. */
    private static final int FILE = 0, DIRECTORY = 1, END_OF_DIRECTORY = 2;

    private final int maxDepth;
    private final boolean followsLinks;
    private Level innermost;

    private int step;
    private Path path;
    private BasicFileAttributes attributes;
    private IOException failure;

    private static final class Level {
        Level outer;
        int depth;
        Path directory;
        BasicFileAttributes attributes;
        DirectoryStream<Path> stream;
        Iterator<Path> entries;
        boolean skipsRest;
    }

    /** Takes the first step, to the start. */
    FileTree(Path start, int maxDepth, Object[] options) {
        for (Object option : options) {
            Objects.requireNonNull(option);
        }
        if (maxDepth < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        this.maxDepth = maxDepth;
        followsLinks = options.length > 0;
        arriveAt(start);
    }

    private void arriveAt(Path next) {
        step = FILE;
        path = next;
        failure = null;
        try {
            attributes = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            // A link that leads nowhere stands for itself.
            if (followsLinks && attributes.isSymbolicLink() && Files.exists(path)) {
                attributes = Files.readAttributes(path, BasicFileAttributes.class);
            }
            int depth = innermost == null ? 0 : innermost.depth + 1;
            if (attributes.isDirectory() && depth < maxDepth) {
                enter(depth);
            }
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    private void enter(int depth) throws IOException {
        for (Level above = innermost; followsLinks && above != null; above = above.outer) {
            Object key = attributes.fileKey();
            if (key != null ? key.equals(above.attributes.fileKey()) : Files.isSameFile(path, above.directory)) {
                throw new FileSystemLoopException(path.toString());
            }
        }
        Level level = new Level();
        level.stream = Files.newDirectoryStream(path);
        level.entries = level.stream.iterator();
        level.outer = innermost;
        level.depth = depth;
        level.directory = path;
        level.attributes = attributes;
        innermost = level;
        step = DIRECTORY;
    }

    /** False at the end of the walk. */
    private boolean advance() {
        if (innermost == null) {
            return false;
        }
        failure = null;
        try {
            if (!innermost.skipsRest && innermost.entries.hasNext()) {
                arriveAt(innermost.entries.next());
                return true;
            }
        } catch (DirectoryIteratorException unreadable) {
            failure = unreadable.getCause();
        }
        step = END_OF_DIRECTORY;
        path = innermost.directory;
        leave();
        return true;
    }

    private void leave() {
        DirectoryStream<Path> stream = innermost.stream;
        innermost = innermost.outer;
        try {
            stream.close();
        } catch (IOException thrown) {
            failure = failure == null ? thrown : failure;
        }
    }

    @Override
    public void close() {
        while (innermost != null) {
            leave();
        }
    }

    void visit(FileVisitor<? super Path> visitor) throws IOException {
        do {
            FileVisitResult result = Objects.requireNonNull(switch (step) {
                case DIRECTORY -> visitor.preVisitDirectory(path, attributes);
                case END_OF_DIRECTORY -> visitor.postVisitDirectory(path, failure);
                default -> failure == null ? visitor.visitFile(path, attributes)
                        : visitor.visitFileFailed(path, failure);
            });
            if (result == FileVisitResult.TERMINATE) {
                return;
            }
            if (step == DIRECTORY && result != FileVisitResult.CONTINUE) {
                leave();
            }
            if (result == FileVisitResult.SKIP_SIBLINGS && step != END_OF_DIRECTORY && innermost != null) {
                innermost.skipsRest = true;
            }
        } while (advance());
    }

    /** Only a failure at the start is thrown here; a later one comes from the stream. */
    Stream<Path> find(BiPredicate<Path, BasicFileAttributes> isWanted) throws IOException {
        if (failure != null) {
            throw failure;
        }
        return stream(this, new Spliterators.AbstractSpliterator<Path>(Long.MAX_VALUE, Spliterator.DISTINCT) {
            private boolean isAtStart = true;

            @Override
            public boolean tryAdvance(Consumer<? super Path> action) {
                while (isAtStart || advance()) {
                    isAtStart = false;
                    if (failure != null) {
                        throw new UncheckedIOException(failure);
                    }
                    if (step != END_OF_DIRECTORY && isWanted.test(path, attributes)) {
                        action.accept(path);
                        return true;
                    }
                }
                return false;
            }
        });
    }

    static Stream<Path> list(DirectoryStream<Path> directory) {
        Iterator<Path> entries = directory.iterator();
        return stream(directory, new Spliterators.AbstractSpliterator<Path>(Long.MAX_VALUE, Spliterator.DISTINCT) {
            @Override
            public boolean tryAdvance(Consumer<? super Path> action) {
                try {
                    if (!entries.hasNext()) {
                        return false;
                    }
                } catch (DirectoryIteratorException unreadable) {
                    throw new UncheckedIOException(unreadable.getCause());
                }
                action.accept(entries.next());
                return true;
            }
        });
    }

    private static Stream<Path> stream(Closeable source, Spliterator<Path> paths) {
        return closing(source, Generated.newStream(paths));
    }

    /** The stream, which closes its source when it is closed. */
    static <T> Stream<T> closing(Closeable source, Stream<T> stream) {
        return stream.onClose(() -> {
            try {
                source.close();
            } catch (IOException thrown) {
                throw new UncheckedIOException(thrown);
            }
        });
    }
}
