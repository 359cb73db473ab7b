package skipflow.runtime;

import java.io.Console;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Spliterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import skipflow.support.ListedMember;

/** Methods whose bodies the compiler writes for each program. */
public final class Generated {
    private Generated() {}

    /** Initialises the main class and calls its {@code main}, in whichever form it has. */
    static native void main();

    /** Uses one of the members that are listed for JNI. No run calls this, but no analysis can tell. */
    static native void actAsNativeCode(int root);

    /** Only for use as a condition, where the compiler leaves out the code that it rules out. */
    public static native boolean hasStackTraces();

    /** Whether the program has monitors and can start threads. Likewise only a condition. */
    public static native boolean hasThreads();

    /** Whether the collector has {@link Generations}. Likewise only a condition. */
    static native boolean hasGenerations();

    /** Whether the program writes a profile. Likewise only a condition. */
    static native boolean isInstrumented();

    /** Whether each use of reflection is reported. Likewise only a condition. */
    public static native boolean isTraced();

    /** Likewise only a condition. */
    public static native boolean hasClassFiles();

    /** 0, unless the dollars in the name mislead. Then the start of the simple name, times four, plus the nesting. */
    public static native int irregularName(Class<?> type);

    /** As a condition, this costs nothing in a program that has no such class. */
    public static native boolean isPrimitive(Class<?> type);

    /** Null if the class is no array's. */
    public static native Class<?> componentType(Class<?> type);

    /** Null if the program has no such arrays. The length is not negative. */
    public static native Object newArray(Class<?> element, int length);

    /** The modifiers in which a class differs from one that is just public. */
    public static native int unusualModifiers(Class<?> type);

    /** Null if there are none. */
    public static native Class<?>[] interfaces(Class<?> type);

    /** This and the next two give null if there is none. */
    public static native Class<?> enclosingClass(Class<?> type);

    public static native Class<?>[] memberClasses(Class<?> type);

    public static native Class<?>[] permittedSubclasses(Class<?> type);

    /** One more than the number of the method around a local class, or 0. */
    public static native int enclosingMember(Class<?> type);

    /** The count of a record's components, and the numbers of each one's field and accessor. Null for other classes. */
    public static native String recordComponents(Class<?> type);

    /** The six attributes that a package takes from the manifest of a class's jar, or null. */
    public static native String manifestOf(Class<?> type);

    /** The class that holds the annotations of a class's package, or null. */
    public static native Class<?> packageInfo(Class<?> type);

    /** The class that has this number in the records. */
    public static native Class<?> listedType(int type);

    /** One more than the number of the listed class that has this place in the table of names, or 0. */
    public static native int listedNumber(int fingerprint);

    public static native String listedClass(int type);

    public static native String listedMember(int member);

    /** Null if they are not known. */
    public static native String parameterNames(int member);

    /** This and the next give null for a declaration that is not generic in any way. */
    public static native String genericClass(Class<?> type);

    public static native String genericMember(int member);

    /** This and the next four give fresh objects, or null if there are none. */
    public static native Annotation[] classAnnotations(Class<?> type);

    public static native Annotation[] memberAnnotations(int member);

    public static native Annotation[] componentAnnotations(int field);

    public static native Annotation[][] parameterAnnotations(int member);

    public static native Object defaultValue(int member);

    /** The fingerprints of the classes that exist (0), or of the listed names that no class has (1). */
    public static native String classNames(int which);

    public static native void initializeListed(int type);

    /** This and the next four check neither the member nor what it is given. */
    public static native Object construct(int member, Object[] arguments);

    public static native Object invoke(int member, Object receiver, Object[] arguments);

    /** Runs exactly that method, and no override of it. */
    public static native Object invokeSpecial(int member, Object receiver, Object[] arguments);

    public static native Object getField(int member, Object receiver);

    public static native void setField(int member, Object receiver, Object value);

    /**
     * Gives the value that the field had. A primitive comes and goes in exactly its own box. This is atomic, unless the
     * field is a {@code float} or a {@code double}.
     */
    public static native Object compareAndExchangeField(int member, Object receiver, Object expected, Object value);

    /** An object on which no constructor has run, or null if the class is not listed for that. */
    public static native Object allocateInstance(Class<?> type);

    /** Null past the last. */
    public static native Class<?> proxyClass(int proxy);

    public static native Object newProxy(int proxy, InvocationHandler handler);

    /** Null past the last. Resources of one name follow each other. */
    public static native String resourceName(int resource);

    /** A char for each byte. */
    public static native String resource(int resource);

    /** The fingerprints of the resources that exist but are not built in. The argument is 0. */
    public static native String resourceNames(int which);

    /** The serializable classes; null past the last. {@code SerialClass} says what this and the next seven do. */
    public static native Class<?> serialClass(int index);

    public static native String serialRecord(Class<?> type);

    public static native long serialVersion(Class<?> type);

    public static native Object newSerialInstance(Class<?> type);

    public static native Object newSerialRecord(Class<?> type, Object[] components);

    public static native Object getSerialField(int field, Object receiver);

    public static native void setSerialField(int field, Object receiver, Object value);

    public static native Object callSerialHook(int hook, Object receiver, Object[] arguments);

    /** This and the next eight call constructors that are closed to other packages. */
    public static native <T> Constructor<T> newConstructor(ListedMember member);

    public static native Method newMethod(ListedMember member);

    public static native Field newField(ListedMember member);

    public static native RecordComponent newRecordComponent(ListedMember field, ListedMember accessor);

    public static native Console newConsole();

    public static native <T> Stream<T> newStream(Spliterator<T> source);

    public static native IntStream newIntStream(Spliterator.OfInt source);

    public static native LongStream newLongStream(Spliterator.OfLong source);

    public static native DoubleStream newDoubleStream(Spliterator.OfDouble source);

    /** A fresh array of an enum's constants, or null if the class is no enum. */
    public static native Object[] enumConstants(Class<?> type);

    /** Whether any system property is built in. Only for use as a condition. */
    public static native boolean hasProperties();

    /** The value of a built-in property, or null. The name is not null. */
    public static native String property(String name);

    public static native String[] propertyNames();

    /** A fresh array of the string literals in the application's code. */
    public static native String[] stringLiterals();
}
