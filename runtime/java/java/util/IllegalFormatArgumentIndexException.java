package java.util;

/** An explicit argument index is zero or too large. */
final class IllegalFormatArgumentIndexException extends IllegalFormatException {
    IllegalFormatArgumentIndexException(int index) {
        super(index == 0 ? "Illegal format argument index = 0" : "Format argument index: (not representable as int)");
    }
}
