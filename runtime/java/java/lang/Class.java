package java.lang;

import java.io.Serializable;
import skipflow.runtime.Generated;
import skipflow.runtime.Intrinsics;

/** A class at run time. The compiler makes these objects, and they have no fields. */
public final class Class<T> implements Serializable {
    private Class() {}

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
        return isArray() && !getName().endsWith(";") ? "java.lang" : "";
    }

    public boolean isInterface() {
        return Intrinsics.isInterface(this);
    }

    public boolean isArray() {
        return Intrinsics.isArray(this);
    }

    /** Only reference types have class objects. */
    public boolean isPrimitive() {
        return false;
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
        return (Class<? super T>) Intrinsics.superclassOf(this);
    }

    public boolean isInstance(Object object) {
        return object != null && Intrinsics.isSubclass(Intrinsics.classOf(object), this);
    }

    public boolean isAssignableFrom(Class<?> other) {
        if (other == null) {
            throw new NullPointerException();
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

    /** Assertions are always off. */
    public boolean desiredAssertionStatus() {
        return false;
    }

    @Override
    public String toString() {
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
