package java.io;

import java.util.Objects;
import skipflow.runtime.Os;

/** Reads a file's bytes, without a buffer. */
public class FileInputStream extends InputStream {
    private final FileDescriptor file;

    public FileInputStream(String name) throws FileNotFoundException {
        this(FileDescriptor.open(name, Os.READ));
    }

    public FileInputStream(File file) throws FileNotFoundException {
        this(file.getPath());
    }

    public FileInputStream(FileDescriptor file) {
        this.file = Objects.requireNonNull(file);
    }

    public final FileDescriptor getFD() throws IOException {
        return file;
    }

    @Override
    public int read() throws IOException {
        return file.read();
    }

    @Override
    public int read(byte[] bytes, int from, int count) throws IOException {
        return file.read(bytes, from, count);
    }

    @Override
    public int available() throws IOException {
        return Math.max(Os.available(file.number()), 0);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
