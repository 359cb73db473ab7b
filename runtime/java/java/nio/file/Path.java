package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import skipflow.support.PathNames;

/** The name of a file, as a sequence of names. */
public interface Path extends Comparable<Path>, Iterable<Path> {
    static Path of(String first, String... more) {
        String path = first;
        for (String name : more) {
            path = path.isEmpty() ? name : path.concat("/").concat(name);
        }
        if (path.indexOf(0) >= 0) {
            throw new InvalidPathException(path, "Nul character not allowed");
        }
        return new SlashPath(PathNames.tidy(path));
    }

    boolean isAbsolute();

    Path getRoot();

    Path getFileName();

    Path getParent();

    int getNameCount();

    Path getName(int index);

    Path subpath(int begin, int end);

    boolean startsWith(Path other);

    default boolean startsWith(String other) {
        return startsWith(of(other));
    }

    boolean endsWith(Path other);

    default boolean endsWith(String other) {
        return endsWith(of(other));
    }

    Path normalize();

    Path resolve(Path other);

    default Path resolve(String other) {
        return resolve(of(other));
    }

    default Path resolve(String first, String... more) {
        Path result = resolve(first);
        for (String name : more) {
            result = result.resolve(name);
        }
        return result;
    }

    default Path resolve(Path first, Path... more) {
        Path result = resolve(first);
        for (Path path : more) {
            result = result.resolve(path);
        }
        return result;
    }

    default Path resolveSibling(Path other) {
        Path parent = getParent();
        return parent == null ? other : parent.resolve(other);
    }

    default Path resolveSibling(String other) {
        return resolveSibling(of(other));
    }

    Path relativize(Path other);

    Path toAbsolutePath();

    Path toRealPath(LinkOption... options) throws IOException;

    default File toFile() {
        return new File(toString());
    }

    @Override
    default Iterator<Path> iterator() {
        Path[] names = new Path[getNameCount()];
        for (int i = 0; i < names.length; i++) {
            names[i] = getName(i);
        }
        return Arrays.asList(names).iterator();
    }

    @Override
    int compareTo(Path other);
}
