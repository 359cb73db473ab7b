import com.ibm.wala.classLoader.IClass;
import com.ibm.wala.classLoader.IMethod;
import com.ibm.wala.classLoader.Language;
import com.ibm.wala.classLoader.Module;
import com.ibm.wala.classLoader.ModuleEntry;
import com.ibm.wala.ipa.callgraph.*;
import com.ibm.wala.ipa.callgraph.impl.DefaultEntrypoint;
import com.ibm.wala.ipa.callgraph.impl.Util;
import com.ibm.wala.ipa.cha.*;
import com.ibm.wala.types.ClassLoaderReference;
import com.ibm.wala.types.TypeReference;
import com.ibm.wala.util.NullProgressMonitor;
import java.io.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.jar.JarFile;

/**
 * Times WALA's 0-CFA on an application, with the running JDK's java.* modules as its library, and prints JSON.
 * Arguments: the seconds that it may take, the main class, a file with a line "CLASS METHOD" for each further entry
 * point, the application's class path, and that of its libraries. It leaves a file in the current folder.
 */
public class WalaOnJars {
    public static void main(String[] args) throws Exception {
        PrintStream report = System.out;
        // WALA prints notes of its own.
        System.setOut(System.err);
        AnalysisScope scope = AnalysisScope.createJavaAnalysisScope();
        for (Path module : Files.list(Path.of(URI.create("jrt:/"))).sorted().toList()) {
            if (module.getFileName().toString().startsWith("java.")) {
                scope.addToScope(ClassLoaderReference.Primordial, new ClassFiles(module, false));
            }
        }
        // WALA's models of native methods, such as System.arraycopy.
        Path models = Path.of("models.jar");
        Files.copy(ClassLoader.getSystemResourceAsStream("primordial.jar.model"), models);
        scope.addToScope(ClassLoaderReference.Primordial, new JarFile(models.toFile()));
        addClassPath(scope, args[3], true);
        addClassPath(scope, args[4], false);
        IClassHierarchy classes = ClassHierarchyFactory.make(scope);
        AnalysisOptions options = new AnalysisOptions(scope, entryPoints(classes, args[1], Path.of(args[2])));
        options.setReflectionOptions(AnalysisOptions.ReflectionOptions.NONE);

        long start = System.nanoTime(), deadline = start + Long.parseLong(args[0]) * 1_000_000_000;
        CallGraphBuilder<?> builder =
                Util.makeZeroCFABuilder(Language.JAVA, options, new AnalysisCacheImpl(), classes, scope);
        CallGraph graph;
        String stopped = "";
        try {
            graph = builder.makeCallGraph(options, new NullProgressMonitor() {
                @Override
                public boolean isCanceled() {
                    return System.nanoTime() - deadline > 0;
                }
            });
        } catch (CallGraphBuilderCancelException late) {
            graph = late.getPartialCallGraph();
            stopped = "\"stopped\": \"at its time limit\", ";
        }
        long millis = (System.nanoTime() - start) / 1_000_000;

        Set<IMethod> reached = new HashSet<>();
        graph.forEach(node -> reached.add(node.getMethod()));
        long own = reached.stream().filter(method -> OWN.contains(method.getDeclaringClass().getName() + "")).count();
        report.printf("{%s\"analysis_ms\": %d, ", stopped, millis);
        report.printf("\"metrics\": {\"reachable_methods\": %d, \"application_methods\": %d}}%n", reached.size(), own);
    }

    /** The application's classes, as WALA names them: Lorg/h2/Driver. */
    static final Set<String> OWN = new HashSet<>();

    static void addClassPath(AnalysisScope scope, String classPath, boolean isOwn) throws IOException {
        for (String entry : classPath.isEmpty() ? new String[0] : classPath.split(":")) {
            Path path = Path.of(entry);
            Path root = Files.isDirectory(path) ? path : FileSystems.newFileSystem(path).getPath("/");
            scope.addToScope(ClassLoaderReference.Application, new ClassFiles(root, isOwn));
        }
    }

    static List<Entrypoint> entryPoints(IClassHierarchy classes, String main, Path listed) throws IOException {
        List<String> lines = new ArrayList<>(List.of(main + " main"));
        lines.addAll(Files.readAllLines(listed));
        List<Entrypoint> entries = new ArrayList<>();
        for (String line : new LinkedHashSet<>(lines)) {
            String[] words = line.split(" ");
            String name = "L" + words[0].replace('.', '/');
            IClass holder = classes.lookupClass(TypeReference.findOrCreate(ClassLoaderReference.Application, name));
            for (IMethod method : holder == null ? List.<IMethod>of() : holder.getDeclaredMethods()) {
                if (method.getName().toString().equals(words[1]) && !method.isAbstract()) {
                    entries.add(new DefaultEntrypoint(method, classes));
                }
            }
            if (entries.isEmpty()) {
                throw new IllegalArgumentException("WALA finds no main method in " + main);
            }
        }
        return entries;
    }

    /** The class files below a folder, which may be the root of a jar or of one of the JDK's modules. */
    static class ClassFiles implements Module {
        final List<ClassFile> files = new ArrayList<>();

        ClassFiles(Path root, boolean isOwn) throws IOException {
            for (Path path : Files.walk(root).sorted().toList()) {
                ClassFile file = new ClassFile(this, path, root.relativize(path).toString());
                if (file.name.endsWith(".class") && !file.name.contains("-")) {
                    files.add(file);
                    if (isOwn) {
                        OWN.add("L" + file.getClassName());
                    }
                }
            }
        }

        public Iterator<ClassFile> getEntries() {
            return files.iterator();
        }
    }

    record ClassFile(Module getContainer, Path path, String name) implements ModuleEntry {
        /** WALA 1.5 refuses a class file by its version, though it can read the code. So each claims to be Java 8's. */
        public InputStream getInputStream() {
            try {
                byte[] bytes = Files.readAllBytes(path);
                bytes[7] = (byte) Math.min(bytes[7], 52);
                return new ByteArrayInputStream(bytes);
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        }

        public String getName() { return name; }
        public String getClassName() { return name.substring(0, name.length() - ".class".length()); }
        public boolean isClassFile() { return true; }
        public boolean isSourceFile() { return false; }
        public boolean isModuleFile() { return false; }
        public Module asModule() { throw new UnsupportedOperationException(); }
    }
}
