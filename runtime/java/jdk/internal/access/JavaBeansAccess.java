package jdk.internal.access;

/** What {@code java.beans} hands to {@link SharedSecrets}. This library calls none of its methods. */
interface JavaBeansAccess {}
