package java.lang;

/** Names warnings that a compiler should not give. */
public @interface SuppressWarnings {
    String[] value();
}
