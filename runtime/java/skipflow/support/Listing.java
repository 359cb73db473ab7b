package skipflow.support;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import skipflow.runtime.Generated;

/**
 * Finds classes and members among those that are listed.
 *
 * <p>A class's record has three numbers for each of its members, listed or not: its kind and groups, the fingerprint of
 * its key, and one more than its number if it is listed.
 */
public final class Listing {
    private static final int CONSTRUCTOR = 1;
    private static final int METHOD = 2;
    private static final int FIELD = 4;
    public static final int DECLARED = 8;
    public static final int PUBLIC = 16;

    private static final int EXISTING_CLASSES = 0;
    private static final int ABSENT_CLASSES = 1;

    private Listing() {}

    public static Class<?> load(String name, boolean initializes) throws ClassNotFoundException {
        return load(name, initializes, "");
    }

    /** {@code purpose} is what an entry for the class would have to say beside its name. */
    static Class<?> load(String name, boolean initializes, String purpose) throws ClassNotFoundException {
        int number = numberOf(name);
        if (number >= 0) {
            if (Generated.isTraced()) {
                Entries.report(Entries.of(Generated.listedType(number).getTypeName(), ""));
            }
            if (initializes) {
                Generated.initializeListed(number);
            }
            return Generated.listedType(number);
        }
        if (mayExist(name) && !isAmong(ABSENT_CLASSES, name)) {
            throw Entries.lacking("The class " + name, Entries.of(name, purpose));
        }
        throw new ClassNotFoundException(name);
    }

    public static void initialize(Class<?> type) {
        int number = numberOf(type.getName());
        if (number < 0) {
            throw Entries.lackingClass(type.getName());
        }
        if (Generated.isTraced()) {
            Entries.report(Entries.of(type.getName(), ""));
        }
        Generated.initializeListed(number);
    }

    /** The number of the listed class of that name, or -1. Names with one fingerprint have the keys that follow it. */
    private static int numberOf(String name) {
        for (int key = RecordReader.fingerprint(name); ; key++) {
            int number = Generated.listedNumber(key) - 1;
            if (number < 0 || Generated.listedType(number).getName().equals(name)) {
                return number;
            }
        }
    }

    /** The library's nested classes and the array classes are not known one by one. */
    private static boolean mayExist(String name) {
        int dollar = name.startsWith("java.") ? name.indexOf('$') : -1;
        return name.startsWith("[") || isAmong(EXISTING_CLASSES, dollar < 0 ? name : name.substring(0, dollar));
    }

    private static boolean isAmong(int classes, String name) {
        return new RecordReader(Generated.classNames(classes)).contains(RecordReader.fingerprint(name));
    }

    public static ListedMember constructor(Class<?> type, int group, Class<?>[] parameterTypes)
            throws NoSuchMethodException {
        return executable(type, group | CONSTRUCTOR, "<init>", parameterTypes);
    }

    public static ListedMember method(Class<?> type, int group, String name, Class<?>[] parameterTypes)
            throws NoSuchMethodException {
        return executable(type, group | METHOD, Objects.requireNonNull(name), parameterTypes);
    }

    private static ListedMember executable(Class<?> type, int traits, String name, Class<?>[] given)
            throws NoSuchMethodException {
        Class<?>[] parameterTypes = given == null ? new Class<?>[0] : given;
        ListedMember found = find(type, traits, name, parameterTypes);
        if (found == null) {
            throw new NoSuchMethodException(type.getName() + "." + name + "(" + names(parameterTypes, false) + ")");
        }
        return found;
    }

    public static ListedMember field(Class<?> type, int group, String name) throws NoSuchFieldException {
        ListedMember found = find(type, group | FIELD, Objects.requireNonNull(name), null);
        if (found == null) {
            throw new NoSuchFieldException(name);
        }
        return found;
    }

    /**
     * The member that the JVM would link a use to: the class's own, or one that it inherits. Null if there is none. A
     * field has null for its parameter types.
     */
    public static ListedMember resolve(Class<?> type, String name, Class<?>[] parameterTypes) {
        int kind = parameterTypes == null ? FIELD : METHOD;
        ListedMember found = find(type, DECLARED | kind, Objects.requireNonNull(name), parameterTypes);
        if (found == null) {
            found = find(type, PUBLIC | kind, name, parameterTypes);
        }
        Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
        return found != null || parent == null ? found : resolve(parent, name, parameterTypes);
    }

    /** The method or constructor that has this number. */
    public static Executable executable(int number) {
        ListedMember member = new ListedMember(number);
        return member.isConstructor() ? Generated.newConstructor(member) : Generated.newMethod(member);
    }

    /** Null for a class that is no record. */
    public static RecordComponent[] components(Class<?> type) {
        String text = Generated.recordComponents(type);
        if (text == null) {
            return null;
        }
        RecordReader record = new RecordReader(text);
        RecordComponent[] components = new RecordComponent[record.number()];
        for (int i = 0; i < components.length; i++) {
            ListedMember field = new ListedMember(record.number());
            components[i] = Generated.newRecordComponent(field, new ListedMember(record.number()));
        }
        return components;
    }

    /** Null if the class has no such member. A field has null for its parameter types. */
    private static ListedMember find(Class<?> type, int traits, String name, Class<?>[] parameterTypes) {
        String key = key(name, parameterTypes);
        int wanted = RecordReader.fingerprint(key);
        RecordReader record = recordOf(type);
        boolean mayExist = record == null;
        while (record != null && record.hasMore()) {
            boolean matches = (record.number() & traits) == traits & record.number() == wanted;
            int number = record.number() - 1;
            mayExist |= matches && number < 0;
            ListedMember member = matches && number >= 0 ? new ListedMember(number) : null;
            if (member != null && key(member.name, parameterTypes == null ? null : member.parameterTypes).equals(key)) {
                if (Generated.isTraced()) {
                    Entries.report(entry(type, "queriedMethods", name, parameterTypes));
                }
                return member;
            }
        }
        if (mayExist) {
            throw Entries.lacking(type.getTypeName() + "." + key, entry(type, "methods", name, parameterTypes));
        }
        return null;
    }

    static String entry(Class<?> type, String list, String name, Class<?>[] parameterTypes) {
        String member = parameterTypes == null ? Entries.field(name) : Entries.method(list, name, parameterTypes);
        return Entries.of(type.getTypeName(), member);
    }

    public static Constructor<?>[] constructors(Class<?> type, int group) {
        int[] numbers = all(type, group, CONSTRUCTOR, "Constructors");
        Constructor<?>[] constructors = new Constructor<?>[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            constructors[i] = Generated.newConstructor(new ListedMember(numbers[i]));
        }
        return constructors;
    }

    public static Method[] methods(Class<?> type, int group) {
        int[] numbers = all(type, group, METHOD, "Methods");
        Method[] methods = new Method[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            methods[i] = Generated.newMethod(new ListedMember(numbers[i]));
        }
        return methods;
    }

    public static Field[] fields(Class<?> type, int group) {
        int[] numbers = all(type, group, FIELD, "Fields");
        Field[] fields = new Field[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            fields[i] = Generated.newField(new ListedMember(numbers[i]));
        }
        return fields;
    }

    /** The numbers of all members of one kind in one group. Each must be listed. */
    private static int[] all(Class<?> type, int group, int kind, String plural) {
        String key = (group == DECLARED ? "Declared" : "Public") + plural;
        int count = gather(recordOf(type), group | kind, null);
        if (count < 0) {
            String call = type.getTypeName() + ".get" + (group == DECLARED ? key : plural) + "()";
            throw Entries.lacking("The result of " + call, Entries.of(type.getTypeName(), Entries.flag("all" + key)));
        }
        if (Generated.isTraced()) {
            Entries.report(Entries.of(type.getTypeName(), Entries.flag((kind == FIELD ? "all" : "queryAll") + key)));
        }
        int[] numbers = new int[count];
        gather(recordOf(type), group | kind, numbers);
        return numbers;
    }

    /** Counts the members, and stores their numbers if there is somewhere to. Negative if any is not listed. */
    private static int gather(RecordReader record, int traits, int[] numbers) {
        int count = record == null ? -1 : 0;
        while (count >= 0 && record.hasMore()) {
            boolean matches = (record.number() & traits) == traits;
            record.number();
            int number = record.number() - 1;
            if (matches) {
                if (numbers != null) {
                    numbers[count] = number;
                }
                count = number < 0 ? -1 : count + 1;
            }
        }
        return count;
    }

    /** Null if the class is not listed. */
    private static RecordReader recordOf(Class<?> type) {
        if (Generated.isPrimitive(type)) {
            return new RecordReader("");
        }
        if (Generated.isTraced()) {
            Entries.report(Entries.of(type.getTypeName(), ""));
        }
        int number = numberOf(type.getName());
        return number < 0 ? null : new RecordReader(Generated.listedClass(number));
    }

    static String key(String name, Class<?>[] parameterTypes) {
        return parameterTypes == null ? name : name + "(" + names(parameterTypes, true) + ")";
    }

    /** The names of types, between commas. */
    public static String names(Class<?>[] types, boolean isAsInSource) {
        StringBuilder names = new StringBuilder();
        for (Class<?> type : types) {
            names.append(names.isEmpty() ? "" : ",");
            names.append(type == null ? "null" : isAsInSource ? type.getTypeName() : type.getName());
        }
        return names.toString();
    }
}
