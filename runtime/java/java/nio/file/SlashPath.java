package java.nio.file;

import java.io.IOException;
import skipflow.runtime.Os;
import skipflow.support.PathNames;

/** A path whose names are separated by single slashes. */
final class SlashPath implements Path {
    private final String path;

    SlashPath(String path) {
        this.path = path;
    }

    private static Path orNull(String path) {
        return path == null ? null : new SlashPath(path);
    }

    @Override
    public boolean isAbsolute() {
        return path.startsWith("/");
    }

    @Override
    public Path getRoot() {
        return orNull(isAbsolute() ? "/" : null);
    }

    @Override
    public Path getFileName() {
        return orNull(path.equals("/") ? null : PathNames.name(path));
    }

    @Override
    public Path getParent() {
        return orNull(PathNames.parent(path));
    }

    @Override
    public int getNameCount() {
        int count = path.equals("/") ? 0 : 1;
        for (int i = 1; i < path.length(); i++) {
            count += path.charAt(i) == '/' ? 1 : 0;
        }
        return count;
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int begin, int end) {
        if (begin < 0 || end <= begin || end > getNameCount()) {
            throw new IllegalArgumentException();
        }
        return new SlashPath(path.substring(nameStart(begin), nameStart(end) - 1));
    }

    private int nameStart(int index) {
        String ended = path.concat("/");
        int start = isAbsolute() ? 1 : 0;
        while (index-- > 0) {
            start = ended.indexOf('/', start) + 1;
        }
        return start;
    }

    @Override
    public boolean startsWith(Path other) {
        String prefix = other.toString();
        return path.equals(prefix) || !prefix.isEmpty() && path.startsWith(prefix.equals("/") ? "/" : prefix + "/");
    }

    @Override
    public boolean endsWith(Path other) {
        String suffix = other.toString();
        return path.equals(suffix) || !suffix.isEmpty() && path.endsWith("/" + suffix);
    }

    @Override
    public Path normalize() {
        return new SlashPath(PathNames.normalize(path));
    }

    @Override
    public Path resolve(Path other) {
        return other.isAbsolute() ? other : Path.of(path, other.toString());
    }

    @Override
    public Path relativize(Path other) {
        if (isAbsolute() != other.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        Path target = other.normalize();
        Path base = normalize();
        String up = "";
        for (; base != null && !base.toString().isEmpty() && !target.startsWith(base); base = base.getParent()) {
            if (base.endsWith("..")) {
                throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
            }
            up += "../";
        }
        String down = target.toString().substring(base == null ? 0 : base.toString().length());
        return Path.of(up, down.startsWith("/") ? down.substring(1) : down);
    }

    @Override
    public Path toAbsolutePath() {
        return new SlashPath(PathNames.absolute(path));
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        FileAccess.check(Os.fileKind(FileAccess.name(this)), this);
        return options.length > 0 ? toAbsolutePath().normalize() : new SlashPath(PathNames.real(path));
    }

    @Override
    public int compareTo(Path other) {
        return path.compareTo(other.toString());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SlashPath that && path.equals(that.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path;
    }
}
