import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/**
 * Lists what the JDK has and the library lacks, so that the compiler can tell "not supported" from a misspelling.
 *
 * <p>From the runtime folder, on the JDK 25: {@code java tools/ListAbsent.java > absent.txt}
 */
class ListAbsent {
    /** Packages that the library has no part of, but that programs often import on demand. */
    static final List<String> FOREIGN_PACKAGES = List.of(
            "java.awt", "java.awt.event", "java.awt.geom", "java.awt.image", "java.lang.ref",
            "java.net", "java.nio.channels", "java.security", "java.sql", "java.util.concurrent.locks",
            "java.util.logging", "java.util.zip", "javax.crypto", "javax.swing", "javax.swing.event");

    final Path root = Path.of("java");
    final JavacTask jdk = task();
    final JavacTask library =
            task("--patch-module", "java.base=" + root, "-Xprefer:source", "--limit-modules", "java.base");
    final Map<String, Set<String>> absent = new TreeMap<>();

    void main() throws IOException {
        Set<String> packages = new TreeSet<>(FOREIGN_PACKAGES);
        try (var files = Files.walk(root.resolve("java"))) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> packages.add(root.relativize(file.getParent()).toString().replace('/', '.')));
        }
        for (String name : packages) {
            var contents = jdk.getElements().getPackageElement(name).getEnclosedElements();
            for (TypeElement type : ElementFilter.typesIn(contents)) {
                if (isVisible(type) && isOurs(type)) {
                    compare(type);
                } else if (isVisible(type)) {
                    absent.put(type.toString(), Set.of());
                }
            }
        }
        absent.forEach((type, members) -> IO.println((type + " " + String.join(" ", members)).strip()));
    }

    static JavacTask task(String... options) {
        return (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, _ -> {}, List.of(options), null, null);
    }

    boolean isOurs(TypeElement type) {
        String name = jdk.getElements().getOutermostTypeElement(type).toString();
        return Files.exists(root.resolve(name.replace('.', '/') + ".java"));
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    static List<? extends Element> members(JavacTask task, TypeElement type) {
        return task.getElements().getAllMembers(type).stream().filter(ListAbsent::isVisible).toList();
    }

    static String signature(JavacTask task, Element member) {
        if (!(member instanceof ExecutableElement method)) {
            return member.getSimpleName().toString();
        }
        return method.getParameters().stream()
                .map(parameter -> task.getTypes().erasure(parameter.asType()).toString().replace("...", "[]"))
                .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
    }

    void compare(TypeElement type) {
        TypeElement ours = library.getElements().getTypeElement(type.toString());
        Set<String> present =
                members(library, ours).stream().map(member -> signature(library, member)).collect(Collectors.toSet());
        Set<String> missing = new TreeSet<>();
        if (ours.getModifiers().contains(Modifier.FINAL) && !type.getModifiers().contains(Modifier.FINAL)) {
            missing.add("<subclass>");
        }
        for (Element member : members(jdk, type)) {
            TypeElement owner = (TypeElement) member.getEnclosingElement();
            boolean isListedAbove = owner != type && isVisible(owner) && isOurs(owner);
            if (isListedAbove) {
                continue;
            }
            if (!present.contains(signature(jdk, member))) {
                String arity = member instanceof ExecutableElement method ? "/" + method.getParameters().size() : "";
                missing.add(member.getSimpleName() + arity);
            } else if (member instanceof TypeElement nested && owner == type) {
                compare(nested);
            }
        }
        if (!missing.isEmpty()) {
            absent.put(jdk.getElements().getBinaryName(type).toString(), missing);
        }
    }
}
