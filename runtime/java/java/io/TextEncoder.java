package java.io;

import java.nio.charset.Charset;
import java.util.Objects;

/** Encodes a text that arrives in pieces, which may part the halves of a surrogate pair. */
final class TextEncoder {
    final Charset charset;
    private Charset current;
    private String heldBack;

    TextEncoder(Charset charset) {
        this.charset = Objects.requireNonNull(charset, "charset");
        current = charset;
    }

    byte[] encode(String piece) {
        if (heldBack != null) {
            piece = heldBack.concat(piece);
            heldBack = null;
        }
        int last = piece.length() - 1;
        if (last >= 0 && Character.isHighSurrogate(piece.charAt(last))) {
            heldBack = piece.substring(last);
            piece = piece.substring(0, last);
        }
        byte[] bytes = current.encodeToBytes(piece);
        if (bytes.length > 0) {
            current = current.continuing(bytes);
        }
        return bytes;
    }

    /** The replacement for a surrogate whose partner never came, or nothing. */
    byte[] finish() {
        return current.encodeToBytes(heldBack == null ? "" : heldBack);
    }
}
