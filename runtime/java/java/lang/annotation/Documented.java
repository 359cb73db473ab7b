package java.lang.annotation;

/** Uses of the annotation belong in documentation. */
public @interface Documented {}
