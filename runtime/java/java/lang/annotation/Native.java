package java.lang.annotation;

/** Native code may refer to the constant. */
public @interface Native {}
