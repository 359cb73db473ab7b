package skipflow.support;

import skipflow.runtime.Os;

/** What {@code File} and {@code Path} both do with the names of files. */
public final class PathNames {
    public static final int READABLE = 4;
    public static final int WRITABLE = 2;
    public static final int EXECUTABLE = 1;

    /** The system gives up on a chain of links at this length too. */
    private static final int MOST_LINKS = 40;

    private PathNames() {}

    /** Without repeated or final slashes. */
    public static String tidy(String path) {
        StringBuilder tidy = new StringBuilder();
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c != '/' || i == 0 || i + 1 < path.length() && path.charAt(i + 1) != '/' && tidy.length() > 0
                    && tidy.charAt(tidy.length() - 1) != '/') {
                tidy.append(c);
            }
        }
        return tidy.toString();
    }

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Null if the path names none. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(slash, 1));
    }

    public static String absolute(String path) {
        if (path.startsWith("/")) {
            return path;
        }
        byte[] directory = Os.workingDirectory();
        return tidy(Utf8.decode(directory, 0, directory.length) + "/" + path);
    }

    /** Without "." and, as far as possible, without "..". */
    public static String normalize(String path) {
        return follow("", path, 0);
    }

    /** Absolute and normalised, with symbolic links resolved. */
    public static String real(String path) {
        return follow("", absolute(path), MOST_LINKS);
    }

    private static String follow(String base, String path, int linksLeft) {
        String result = path.startsWith("/") ? "/" : base;
        for (int start = 0, end; start < path.length(); start = end + 1) {
            end = (path + "/").indexOf('/', start);
            String next = step(result, path.substring(start, end));
            String target = linksLeft > 0 ? linkTarget(next) : null;
            if (target != null) {
                return follow(result, target + path.substring(end), linksLeft - 1);
            }
            result = next;
        }
        return result;
    }

    /** Null if the path is no symbolic link. */
    public static String linkTarget(String path) {
        byte[] target = Os.readLink(encode(path));
        return target == null ? null : Utf8.decode(target, 0, target.length);
    }

    private static String step(String path, String name) {
        if (name.isEmpty() || name.equals(".") || name.equals("..") && path.equals("/")) {
            return path;
        }
        if (name.equals("..") && !path.isEmpty() && !name(path).equals("..")) {
            return parent(path) == null ? "" : parent(path);
        }
        return path.isEmpty() || path.equals("/") ? path + name : path + "/" + name;
    }

    /** As the system takes it; the empty path is the working directory. */
    public static byte[] encode(String path) {
        return Utf8.encode(path.isEmpty() ? "." : path);
    }

    /** The names in a directory, or null if it cannot be listed. */
    public static String[] list(String directory) {
        byte[] bytes = Os.list(encode(directory));
        if (bytes == null) {
            return null;
        }
        int count = 0;
        for (byte b : bytes) {
            count += b == 0 ? 1 : 0;
        }
        String[] names = new String[count];
        for (int i = 0, start = 0, end = 0; i < count; start = ++end) {
            while (bytes[end] != 0) {
                end++;
            }
            names[i++] = Utf8.decode(bytes, start, end - start);
        }
        return names;
    }

    /** Makes an empty file, or returns the error. */
    public static int createFile(String path) {
        int fd = Os.open(encode(path), Os.CREATE_NEW);
        return fd < 0 ? fd : Os.close(fd);
    }

    /** A name that is probably free; the caller creates it exclusively, and asks again if it is not. */
    public static String temporary(String directory, String prefix, String suffix) {
        long scrambled = Os.nanoTime() * 0x9E3779B97F4A7C15L >>> 1;
        String parent = directory == null ? System.getProperty("java.io.tmpdir") : directory;
        return tidy((parent.isEmpty() ? "" : parent + "/") + prefix + scrambled + suffix);
    }
}
