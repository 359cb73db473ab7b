package java.util;

/**
 * The constants that {@link Collections} inherits. An interface is initialised only when its own field is read, so a
 * program pays for none that it does not use.
 */
@SuppressWarnings("rawtypes")
final class EmptyCollections {
    private EmptyCollections() {}

    interface OfList {
        List EMPTY_LIST = new Collections.Copies<Object>(0, null);
    }

    interface OfSet {
        Set EMPTY_SET = new Collections.FixedSet<Object>(Collections.<Object>emptyList());
    }

    interface OfMap {
        Map EMPTY_MAP = Collections.mapOf(Collections.<Map.Entry<Object, Object>>emptySet());
    }
}
