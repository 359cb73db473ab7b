package sun.reflect.generics.reflectiveObjects;

import java.lang.reflect.Type;
import skipflow.support.GenericTypes;

/** Like {@link ParameterizedTypeImpl}, for a type such as {@code List<String>[]}. */
final class GenericArrayTypeImpl extends GenericTypes.GenericArray {
    private GenericArrayTypeImpl(Type component) {
        super(component);
    }

    public static GenericArrayTypeImpl make(Type component) {
        return new GenericArrayTypeImpl(component);
    }
}
