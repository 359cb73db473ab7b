package java.lang;

/** The functions of {@link Math}, which already give the same bits everywhere. */
public final class StrictMath extends Math {
    private StrictMath() {}
}
