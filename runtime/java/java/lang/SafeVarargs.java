package java.lang;

/** The method does nothing unsafe with its generic variable arguments. */
public @interface SafeVarargs {}
