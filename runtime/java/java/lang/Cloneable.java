package java.lang;

/** Marks the classes whose objects {@link Object#clone} may copy. */
public interface Cloneable {}
