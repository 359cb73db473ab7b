package java.lang;

/** The interface must have exactly one abstract method. */
public @interface FunctionalInterface {}
