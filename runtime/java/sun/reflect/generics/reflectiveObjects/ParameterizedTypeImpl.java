package sun.reflect.generics.reflectiveObjects;

import java.lang.reflect.Type;
import skipflow.support.GenericTypes;

/** How {@code java.beans} makes a type such as {@code List<String>}, when it fills in a type variable. */
final class ParameterizedTypeImpl extends GenericTypes.Parameterized {
    private ParameterizedTypeImpl(Class<?> raw, Type[] owners, Type[] arguments) {
        super(raw, owners, arguments);
    }

    /** Without an owner, a member class has the class around it. */
    public static ParameterizedTypeImpl make(Class<?> raw, Type[] arguments, Type owner) {
        return new ParameterizedTypeImpl(raw, new Type[] {owner == null ? raw.getDeclaringClass() : owner}, arguments);
    }
}
