package java.lang;

/** The method must override or implement another. */
public @interface Override {}
