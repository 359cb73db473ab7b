import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/**
 * Compiles and runs batches of programs in one JVM. A batch is a count and that many texts; the answer to each is a
 * status and a text. A text is a length and UTF-8.
 */
class Oracle {
    /** The status of a program that does not compile, or that runs out of stack, memory or time. */
    static final int INVALID = -1;
    static final int TIME_LIMIT_MILLIS = 20_000;
    static final int MAX_OUTPUT_BYTES = 4 << 20;
    static final List<String> OPTIONS = List.of("-proc:none", "-g:none", "-nowarn", "-XDstringConcat=inline");

    static final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    static final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
    static final DataOutputStream answers = new DataOutputStream(new BufferedOutputStream(System.out));

    public static void main(String[] args) throws Exception {
        files.setLocation(StandardLocation.CLASS_PATH, List.of());
        var requests = new DataInputStream(System.in);
        for (int count; (count = requests.read()) > 0; ) {
            var sources = new ArrayList<String>();
            for (int index = 0; index < count; index++) {
                sources.add(new String(requests.readNBytes(requests.readInt()), StandardCharsets.UTF_8));
            }
            answer(sources);
            answers.flush();
        }
    }

    static void answer(List<String> sources) throws Exception {
        var classes = new HashMap<String, ByteArrayOutputStream>();
        var messages = new StringWriter();
        if (compile(sources, classes, messages)) {
            for (int index = 0; index < sources.size(); index++) {
                run(classes, "p" + index + ".Main");
            }
        } else if (sources.size() == 1) {
            send(INVALID, messages.toString());
        } else {
            for (String source : sources) {
                answer(List.of(source));
            }
        }
    }

    /** Each program gets a package of its own, so that one run of javac serves them all. */
    static boolean compile(List<String> sources, Map<String, ByteArrayOutputStream> classes, Writer messages) {
        var units = new ArrayList<JavaFileObject>();
        for (String source : sources) {
            String name = "p" + units.size();
            units.add(SimpleJavaFileObject.forSource(URI.create(name + "/Main.java"), "package " + name + ";" + source));
        }
        var inMemory = new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location at, String name, JavaFileObject.Kind kind, FileObject by) {
                return new SimpleJavaFileObject(URI.create(name), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, _ -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        try {
            return compiler.getTask(messages, inMemory, null, OPTIONS, null, units).call();
        } catch (RuntimeException crash) {
            crash.printStackTrace(new PrintWriter(messages));
            return false;
        }
    }

    static void run(Map<String, ByteArrayOutputStream> classes, String mainClass) throws Exception {
        var loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, classes.get(name).toByteArray(), 0, classes.get(name).size());
            }
        };
        var output = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int from, int length) {
                super.write(bytes, from, size() > MAX_OUTPUT_BYTES ? 0 : length);
            }
        };
        System.setOut(new PrintStream(output, false, StandardCharsets.UTF_8));
        int[] status = {INVALID};
        String[] problem = {"it prints too much"};
        Thread thread = Thread.ofPlatform().daemon().start(() -> {
            try {
                var main = loader.loadClass(mainClass).getDeclaredMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) new String[0]);
                status[0] = 0;
            } catch (InvocationTargetException thrown) {
                status[0] = thrown.getCause() instanceof VirtualMachineError ? INVALID : 1;
                problem[0] = thrown.getCause().toString();
            } catch (ReflectiveOperationException | RuntimeException | LinkageError unusable) {
                problem[0] = unusable.toString();
            }
        });
        thread.join(TIME_LIMIT_MILLIS);
        if (thread.isAlive()) {
            // Nothing else stops a thread. The answers so far stand, and a new JVM takes the rest.
            answers.flush();
            Runtime.getRuntime().halt(0);
        }
        if (status[0] == INVALID || output.size() > MAX_OUTPUT_BYTES) {
            send(INVALID, problem[0]);
        } else {
            send(status[0], output.toString(StandardCharsets.UTF_8));
        }
    }

    static void send(int status, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        answers.writeInt(status);
        answers.writeInt(bytes.length);
        answers.write(bytes);
    }
}
