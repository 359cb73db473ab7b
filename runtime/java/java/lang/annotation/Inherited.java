package java.lang.annotation;

/** Subclasses inherit the annotation. */
public @interface Inherited {}
