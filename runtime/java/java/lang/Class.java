package java.lang;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import skipflow.runtime.Generated;
import skipflow.runtime.Intrinsics;
import skipflow.support.ListedMember;
import skipflow.support.Listing;

/** A class at run time. The compiler makes these objects, and they have no fields. */
public final class Class<T> implements Serializable {
    private static final int SYNTHETIC = 0x1000;
    private static final int ANNOTATION = 0x2000;

    private Class() {}

    public static Class<?> forName(String name) throws ClassNotFoundException {
        return Listing.load(name);
    }

    public String getName() {
        return Intrinsics.className(this);
    }

    public String getTypeName() {
        return typeName(getName());
    }

    public String getSimpleName() {
        String name = getTypeName();
        int start = name.lastIndexOf('.') + 1;
        int dollar = name.lastIndexOf('$');
        if (dollar > start) {
            start = dollar + 1;
            while (isDigitAt(name, start)) {
                start++;
            }
        }
        return name.substring(start);
    }

    /** Null for a local or anonymous class, and for whatever is declared in one. */
    public String getCanonicalName() {
        String name = getTypeName();
        for (int i = name.indexOf('$'); i >= 0; i = name.indexOf('$', i + 1)) {
            if (isDigitAt(name, i + 1)) {
                return null;
            }
        }
        return name.replace('$', '.');
    }

    public String getPackageName() {
        String name = getTypeName();
        int dot = name.lastIndexOf('.');
        if (dot >= 0) {
            return name.substring(0, dot);
        }
        return Generated.isPrimitive(this) || isArray() && !getName().endsWith(";") ? "java.lang" : "";
    }

    public boolean isInterface() {
        return Intrinsics.isInterface(this);
    }

    public boolean isArray() {
        return Intrinsics.isArray(this);
    }

    public boolean isPrimitive() {
        return Generated.isPrimitive(this);
    }

    public boolean isAnnotation() {
        return (getModifiers() & ANNOTATION) != 0;
    }

    public boolean isSynthetic() {
        return (getModifiers() & SYNTHETIC) != 0;
    }

    public int getModifiers() {
        return Generated.unusualModifiers(this) ^ Modifier.PUBLIC;
    }

    public Class<?> getComponentType() {
        return Generated.componentType(this);
    }

    public Class<?> componentType() {
        return getComponentType();
    }

    public Class<?> arrayType() {
        try {
            return Array.newInstance(this, 0).getClass();
        } catch (IllegalArgumentException refusal) {
            throw new UnsupportedOperationException(refusal);
        }
    }

    public Class<?>[] getInterfaces() {
        Class<?>[] interfaces = Generated.interfaces(this);
        return interfaces == null ? new Class<?>[0] : interfaces;
    }

    public boolean isEnum() {
        return Intrinsics.superclassOf(this) == Enum.class;
    }

    public boolean isRecord() {
        return Intrinsics.superclassOf(this) == Record.class;
    }

    public boolean isAnonymousClass() {
        return getSimpleName().isEmpty();
    }

    public boolean isLocalClass() {
        return isNested() && !isMemberClass() && !isAnonymousClass();
    }

    public boolean isMemberClass() {
        return isNested() && !isDigitAt(getName(), getName().lastIndexOf('$') + 1);
    }

    @SuppressWarnings("unchecked")
    public Class<? super T> getSuperclass() {
        if (Generated.isPrimitive(this)) {
            return null;
        }
        return (Class<? super T>) Intrinsics.superclassOf(this);
    }

    public boolean isInstance(Object object) {
        return object != null && Intrinsics.isSubclass(Intrinsics.classOf(object), this);
    }

    public boolean isAssignableFrom(Class<?> other) {
        if (other == null) {
            throw new NullPointerException();
        }
        if (Generated.isPrimitive(other)) {
            return other == this;
        }
        return Intrinsics.isSubclass(other, this);
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object != null && !isInstance(object)) {
            throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
        }
        return (T) object;
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> other) {
        if (!other.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return (Class<? extends U>) this;
    }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() {
        return (T[]) Generated.enumConstants(this);
    }

    public Constructor<T> getConstructor(Class<?>... parameterTypes) throws NoSuchMethodException {
        return Generated.newConstructor(Listing.constructor(this, Listing.PUBLIC, parameterTypes));
    }

    public Method getMethod(String name, Class<?>... parameterTypes) throws NoSuchMethodException {
        return Generated.newMethod(Listing.method(this, Listing.PUBLIC, name, parameterTypes));
    }

    public Field getField(String name) throws NoSuchFieldException {
        return Generated.newField(Listing.field(this, Listing.PUBLIC, name));
    }

    public Constructor<?>[] getConstructors() {
        return Listing.constructors(this, Listing.PUBLIC);
    }

    public Method[] getMethods() {
        return Listing.methods(this, Listing.PUBLIC);
    }

    public Field[] getFields() {
        return Listing.fields(this, Listing.PUBLIC);
    }

    public Constructor<T> getDeclaredConstructor(Class<?>... parameterTypes) throws NoSuchMethodException {
        return Generated.newConstructor(Listing.constructor(this, Listing.DECLARED, parameterTypes));
    }

    public Method getDeclaredMethod(String name, Class<?>... parameterTypes) throws NoSuchMethodException {
        return Generated.newMethod(Listing.method(this, Listing.DECLARED, name, parameterTypes));
    }

    public Field getDeclaredField(String name) throws NoSuchFieldException {
        return Generated.newField(Listing.field(this, Listing.DECLARED, name));
    }

    public Constructor<?>[] getDeclaredConstructors() {
        return Listing.constructors(this, Listing.DECLARED);
    }

    public Method[] getDeclaredMethods() {
        return Listing.methods(this, Listing.DECLARED);
    }

    public Field[] getDeclaredFields() {
        return Listing.fields(this, Listing.DECLARED);
    }

    /** Passes on whatever the constructor throws, checked or not. */
    @Deprecated
    @SuppressWarnings("unchecked")
    public T newInstance() throws InstantiationException, IllegalAccessException {
        ListedMember constructor;
        try {
            constructor = Listing.constructor(this, Listing.DECLARED, null);
        } catch (NoSuchMethodException absence) {
            throw (InstantiationException) new InstantiationException(getName()).initCause(absence);
        }
        return (T) Generated.construct(constructor.number, constructor.prepareConstruction(null));
    }

    /** Assertions are always off. */
    public boolean desiredAssertionStatus() {
        return false;
    }

    @Override
    public String toString() {
        if (Generated.isPrimitive(this)) {
            return getName();
        }
        return (isInterface() ? "interface " : "class ") + getName();
    }

    private boolean isNested() {
        return !isArray() && getName().lastIndexOf('$') > getName().lastIndexOf('.') + 1;
    }

    private static boolean isDigitAt(String name, int index) {
        return index < name.length() && name.charAt(index) >= '0' && name.charAt(index) <= '9';
    }

    /** Spells an array class as source code does. */
    private static String typeName(String name) {
        return name.charAt(0) == '[' ? describe(name.substring(1)) + "[]" : name;
    }

    private static String describe(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'Z' -> "boolean";
            case 'B' -> "byte";
            case 'C' -> "char";
            case 'S' -> "short";
            case 'I' -> "int";
            case 'J' -> "long";
            case 'F' -> "float";
            case 'D' -> "double";
            case 'L' -> descriptor.substring(1, descriptor.length() - 1);
            default -> typeName(descriptor);
        };
    }
}
