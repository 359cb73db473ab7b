package java.util;

/** Marks a list whose elements are reached by index in constant time. */
public interface RandomAccess {}
