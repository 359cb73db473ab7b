package java.lang.reflect;

import skipflow.support.ListedMember;
import skipflow.support.Listing;

/** A method or a constructor. */
public abstract sealed class Executable extends AccessibleObject implements Member permits Constructor, Method {
    private static final int VARARGS = 0x80;

    Executable(ListedMember member) {
        super(member);
    }

    @Override
    public Class<?> getDeclaringClass() {
        return member.owner;
    }

    @Override
    public int getModifiers() {
        return member.modifiers;
    }

    /** Reflection shows only what the source declares or implies. */
    @Override
    public boolean isSynthetic() {
        return false;
    }

    public Class<?>[] getParameterTypes() {
        return member.parameterTypes.clone();
    }

    public int getParameterCount() {
        return member.parameterTypes.length;
    }

    public Class<?>[] getExceptionTypes() {
        return member.exceptionTypes.clone();
    }

    public boolean isVarArgs() {
        return (member.modifiers & VARARGS) != 0;
    }

    /** What {@code toString} gives after the name. */
    String signature() {
        String thrown = member.exceptionTypes.length == 0 ? "" : " throws " + Listing.names(member.exceptionTypes, true);
        return "(" + Listing.names(member.parameterTypes, true) + ")" + thrown;
    }
}
