package java.lang;

import java.util.Comparator;

/** {@link String} inherits this constant, and so needs no static initialiser of its own. */
interface StringOrder {
    Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;
}
