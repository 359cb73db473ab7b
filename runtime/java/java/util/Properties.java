package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import skipflow.runtime.Intrinsics;

/** Named strings with fallbacks, which can be read from and written to text. */
public class Properties extends Hashtable<Object, Object> {
    protected volatile Properties defaults;
    /** Holds the entries in place of the inherited table, since the JDK's properties iterate in this map's order. */
    private ConcurrentHashMap<Object, Object> entries;

    public Properties() {
        this(8);
    }

    public Properties(int capacity) {
        entries = new ConcurrentHashMap<>(capacity);
    }

    public Properties(Properties defaults) {
        this();
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        if (entries.get(key) instanceof String value) {
            return value;
        }
        return defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    private Map<String, String> collect(Map<String, String> all) {
        if (defaults != null) {
            defaults.collect(all);
        }
        for (Map.Entry<Object, Object> entry : entrySet()) {
            if (entry.getKey() instanceof String key && entry.getValue() instanceof String value) {
                all.put(key, value);
            }
        }
        return all;
    }

    public Enumeration<?> propertyNames() {
        return Collections.enumeration(collect(new Hashtable<>()).keySet());
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(collect(new HashMap<>()).keySet());
    }

    private List<String> listing() {
        List<String> lines = new ArrayList<>();
        lines.add("-- listing properties --");
        for (Map.Entry<String, String> entry : collect(new HashMap<>()).entrySet()) {
            String value = entry.getValue();
            lines.add(entry.getKey() + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value));
        }
        return lines;
    }

    public void list(PrintStream out) {
        for (String line : listing()) {
            out.println(line);
        }
    }

    public void list(PrintWriter out) {
        for (String line : listing()) {
            out.println(line);
        }
    }

    public void load(Reader in) throws IOException {
        PropertiesText.read(new BufferedReader(in), this);
    }

    public void load(InputStream in) throws IOException {
        load(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
    }

    public void store(Writer out, String comments) throws IOException {
        out.write(PropertiesText.write(this, comments, false));
        out.flush();
    }

    public void store(OutputStream out, String comments) throws IOException {
        out.write(PropertiesText.write(this, comments, true).getBytes(StandardCharsets.ISO_8859_1));
        out.flush();
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public Object get(Object key) {
        return entries.get(key);
    }

    @Override
    public Object put(Object key, Object value) {
        return entries.put(key, value);
    }

    @Override
    public void putAll(Map<?, ?> source) {
        entries.putAll(source);
    }

    @Override
    public Object remove(Object key) {
        return entries.remove(key);
    }

    @Override
    public void clear() {
        entries.clear();
    }

    @Override
    public void forEach(BiConsumer<? super Object, ? super Object> action) {
        entries.forEach(action);
    }

    @Override
    public Set<Map.Entry<Object, Object>> entrySet() {
        return entries.entrySet();
    }

    @Override
    public Object clone() {
        Properties copy = (Properties) Intrinsics.cloneObject(this);
        copy.entries = new ConcurrentHashMap<>(entries);
        return copy;
    }
}
