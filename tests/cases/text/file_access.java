// java.io on files, in a temporary folder.
import java.io.*;
import java.util.*;

class FileAccess {
    static String folder = "no folder yet";

    public static void main(String[] args) throws IOException {
        for (String name : new String[] {"", "/", "a", "/a", "a//b/", "//a/./b.txt", ".hidden"}) {
            File file = new File(name);
            show(() -> file + "|" + file.getName() + "|" + file.getParent() + "|" + file.isAbsolute() + "|"
                    + new File(file, "c")
                    + "|" + file.hashCode());
        }
        File root = File.createTempFile("files", null);
        folder = root.getPath();
        show(() -> root.isFile() + " " + root.delete() + " " + root.exists() + " " + root.mkdir() + " "
                + root.isDirectory());
        File notes = new File(root, "nötes.txt");
        show(() -> new FileReader(notes));
        show(() -> new FileWriter(root));
        show(() -> new Scanner(root));
        show(() -> new File(notes, "below").createNewFile());
        try (PrintWriter out = new PrintWriter(notes)) {
            out.println("1 é");
        }
        try (Writer out = new FileWriter(notes, true)) {
            out.write("2 two\n");
        }
        try (Scanner in = new Scanner(notes)) {
            show(() -> in.nextInt() + in.nextLine() + in.nextInt() + " " + notes.length() + " "
                    + notes.createNewFile());
        }
        InputStream in = new FileInputStream(notes);
        show(() -> in.read() + " " + in.skip(2) + " " + in.available() + Arrays.toString(in.readAllBytes())
                + in.read());
        in.close();
        show(() -> in.read());
        try (RandomAccessFile file = new RandomAccessFile(notes, "rw")) {
            file.seek(file.length());
            file.writeInt(77);
            file.seek(5);
            show(() -> file.readLine() + file.getFilePointer() + " " + file.readInt());
            show(() -> file.readByte());
            file.setLength(3);
            show(() -> file.getFilePointer() + " " + notes.length());
        }
        show(() -> new RandomAccessFile(notes, "w"));
        File deep = new File(root, "x/y");
        show(() -> deep.mkdir() + " " + deep.mkdirs() + " " + deep.mkdirs() + " " + deep.getParentFile().delete());
        show(() -> new TreeSet<>(List.of(root.list())) + " " + notes.list() + " " + root.listFiles(File::isDirectory)
                .length);
        show(() -> root.list((directory, name) -> name.endsWith(".txt"))[0] + " " + (notes.lastModified() > 0));
        show(() -> new File(deep, "../.././x").getCanonicalFile().equals(deep.getParentFile().getCanonicalFile()));
        show(() -> notes.renameTo(new File(deep, "moved")) + " " + notes.canRead() + " "
                + deep.listFiles()[0].delete());
        show(() -> deep.delete() && deep.getParentFile().delete() && root.delete());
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
