package java.io;

import java.util.Objects;
import skipflow.runtime.Os;

/** Writes a file's bytes, without a buffer. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor file;

    public FileOutputStream(String name) throws FileNotFoundException {
        this(name, false);
    }

    public FileOutputStream(String name, boolean append) throws FileNotFoundException {
        this(FileDescriptor.open(name, append ? Os.APPEND : Os.TRUNCATE));
    }

    public FileOutputStream(File file) throws FileNotFoundException {
        this(file.getPath(), false);
    }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        this(file.getPath(), append);
    }

    public FileOutputStream(FileDescriptor file) {
        this.file = Objects.requireNonNull(file);
    }

    public final FileDescriptor getFD() throws IOException {
        return file;
    }

    @Override
    public void write(int b) throws IOException {
        file.write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        file.write(bytes, from, count);
    }

    @Override
    public void flush() throws IOException {
        file.flush();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
