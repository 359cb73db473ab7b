package java.io;

/** Marks a member that belongs to serialisation. */
public @interface Serial {}
