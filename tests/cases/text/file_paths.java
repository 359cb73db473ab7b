// java.nio.file, in a temporary folder.
import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;

class FilePaths {
    static String folder = "no folder yet";

    public static void main(String[] args) throws IOException {
        String[] names = {"", "/", "a", "a/b", "/a/b/c.txt", "/a/x", "a/./b/../../..", "/../a//"};
        for (String name : names) {
            Path path = Path.of(name);
            show(() -> path + "|" + path.getFileName() + "|" + path.getParent() + "|" + path.getRoot() + "|"
                    + path.getNameCount()
                    + "|" + path.normalize() + "|" + path.resolve("z") + "|" + path.resolveSibling("z") + "|"
                    + path.startsWith("/a")
                    + path.startsWith("a") + path.endsWith("a") + path.endsWith("b/c.txt"));
            show(() -> path.relativize(Path.of(path.isAbsolute() ? "/a/b" : "a/c")) + "|" + path.subpath(0, 1));
        }
        Paths.get("", "a", "", "b/c").forEach(System.out::println);
        show(() -> Path.of("a").relativize(Path.of("/a")));

        Path root = Files.createTempDirectory("paths");
        folder = root.toString();
        Path file = root.resolve("list.txt");
        show(() -> Files.readString(file));
        show(() -> Files.writeString(file, "x", StandardOpenOption.APPEND));
        Files.write(file, List.of("öne", "two"));
        Files.writeString(file, "three", StandardOpenOption.APPEND);
        Files.writeString(file, "O_", StandardOpenOption.CREATE);
        show(() -> Files.readAllLines(file) + " " + Files.size(file) + " " + Files.isRegularFile(file)
                + Files.notExists(file));
        show(() -> Files.writeString(file, "x", StandardOpenOption.CREATE_NEW));
        try (var lines = Files.lines(file)) {
            show(() -> lines.mapToInt(String::length).sum());
        }
        Path deep = Files.createDirectories(root.resolve("a/b"));
        Path copy = Files.copy(file, deep.resolve("copy.txt"));
        show(() -> Files.copy(file, copy));
        show(() -> Files.move(file, copy));
        try (BufferedWriter out = Files.newBufferedWriter(copy)) {
            out.write("O_nly");
        }
        show(() -> Files.mismatch(file, copy) + " " + Files.isSameFile(file, deep.resolve("../../list.txt")));
        Files.write(copy, new byte[] {'a', (byte) 0xFF});
        show(() -> Files.readString(copy));
        show(() -> Files.readAllLines(copy));
        show(() -> Files.readAllBytes(deep));
        show(() -> Files.deleteIfExists(deep));
        show(() -> Files.createDirectory(deep));
        show(() -> Files.list(file));
        show(() -> Files.list(root).map(Path::getFileName).sorted().toList());
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(root, "*.{txt,md}")) {
            entries.forEach(entry -> System.out.println(entry.getFileName()));
        }
        show(() -> Files.readString(Files.move(file, copy, StandardCopyOption.REPLACE_EXISTING))
                + Files.deleteIfExists(file));
        show(() -> Files.find(root, 2, (path, attributes) -> attributes.isDirectory()).count());
        Files.walkFileTree(root, new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                System.out.println(path.getFileName() + " " + attributes.size() + " " + attributes.isSymbolicLink());
                return FileVisitResult.SKIP_SIBLINGS;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path path, IOException failure) {
                System.out.println("leaving " + root.relativize(path));
                return path.endsWith("a") ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }
        });
        for (Path path : Files.walk(root).sorted(Comparator.reverseOrder()).toList()) {
            System.out.println("deleting " + root.relativize(path));
            Files.delete(path);
        }
    }

    interface Action {
        Object run() throws Exception;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (Exception e) {
            System.out.println(e.toString().replace(folder, "FOLDER"));
        }
    }
}
