// BitSet, Base64, HexFormat and UUID.
import java.util.*;
import java.util.function.*;

class Main {
    static int digest;

    static void note(Object result) {
        digest = digest * 31 + String.valueOf(result).hashCode();
    }

    static void report(String title) {
        System.out.println(title + " " + digest);
    }

    static String outcome(Supplier<Object> action, boolean withMessage) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException failure) {
            boolean worded = withMessage && !(failure instanceof NullPointerException);
            return failure.getClass().getSimpleName() + (worded ? ": " + failure.getMessage() : "");
        }
    }

    static void show(Supplier<Object> action) {
        System.out.println(outcome(action, true));
    }

    static Object edit(BitSet bits, BitSet other, Random random) {
        int from = random.nextInt(260) - 2;
        int to = from + random.nextInt(140) - 5;
        switch (random.nextInt(14)) {
            case 0 -> bits.set(from);
            case 1 -> bits.clear(from);
            case 2 -> bits.flip(from);
            case 3 -> bits.set(from, to);
            case 4, 5 -> bits.clear(from, to);
            case 6 -> bits.flip(from, to);
            case 7 -> bits.and(other);
            case 8 -> bits.or(other);
            case 9 -> bits.xor(other);
            case 10 -> bits.andNot(other);
            case 11 -> note(bits.get(from, to));
            default -> note(
                bits.previousSetBit(from) +
                    " " +
                    bits.previousClearBit(from) +
                    bits.nextSetBit(from) +
                    bits.nextClearBit(from) +
                    bits.get(from)
            );
        }
        return (
            bits.hashCode() +
            " " +
            bits.length() +
            bits.cardinality() +
            bits.intersects(other) +
            bits.equals(other) +
            bits.size()
        );
    }

    public static void main(String[] args) {
        Random random = new Random(8);
        BitSet[] sets = { new BitSet(), new BitSet(100) };
        for (int step = 0; step < 2000; step++) {
            int which = step % 2;
            note(outcome(() -> edit(sets[which], sets[1 - which], random), true));
        }
        report(
            BitSet.valueOf(sets[0].toByteArray()).equals(sets[0].clone()) +
                " " +
                sets[1].stream().sum() +
                BitSet.valueOf(new long[] { 5, 1 })
        );
        for (int length = 0; length < 130; length += 7) {
            byte[] bytes = new byte[length];
            random.nextBytes(bytes);
            String mime = Base64.getMimeEncoder().encodeToString(bytes);
            String url = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
            note(mime + url + Arrays.toString(Base64.getEncoder().encode(bytes)));
            note(
                Arrays.equals(bytes, Base64.getMimeDecoder().decode(mime)) &&
                    Arrays.equals(bytes, Base64.getUrlDecoder().decode(url))
            );
        }
        report("Base64");
        for (String text : List.of("SGk=", "SGk", "SA==", "S", "SA=", "SGk*", "SGk=A", "SGVsb", "SGVs=")) {
            show(() -> Arrays.toString(Base64.getDecoder().decode(text)));
        }
        HexFormat hex = HexFormat.ofDelimiter(":").withPrefix("#").withUpperCase();
        System.out.println(
            hex.formatHex(new byte[] { 1, -2 }) +
                Arrays.toString(hex.parseHex("#0a:#FF")) +
                HexFormat.of().toHexDigits(-2) +
                HexFormat.fromHexDigits("7fF") +
                hex
        );
        show(() -> HexFormat.of().parseHex("abc"));
        show(() -> HexFormat.fromHexDigit('g'));
        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
        UUID fresh = UUID.randomUUID();
        System.out.println(
            id +
                " " +
                id.version() +
                id.variant() +
                " " +
                id.hashCode() +
                " " +
                id.timestamp() +
                " " +
                id.compareTo(new UUID(-1, 0)) +
                " " +
                fresh.version() +
                fresh.variant() +
                UUID.fromString(fresh.toString()).equals(fresh) +
                fresh.equals(UUID.randomUUID())
        );
        show(() -> UUID.fromString("1-2-3"));
    }
}
