package java.util;

/** Marks an interface that listens for events. */
public interface EventListener {}
