// Switches on hashed strings, wrappers, enums among patterns, and records with null and failing components.
class Main {
    sealed interface Token permits Suit, Word, Pair {}

    enum Suit implements Token {
        CLUBS, HEARTS { public String toString() { return "<3"; } }
    }

    record Word(String text) implements Token {
        public String text() { return text.isEmpty() ? "" + 1 / text.length() : text; }
    }

    record Pair(Token left, Token right) implements Token {}

    static int colliding(String text) {
        int score = 0;
        switch (text) {
            case "Aa": score += 1;
            case "BB": score += 2; break;
            case "AaAa", "BBBB": score = 4; break;
            default: score = -1;
            case "": score -= 10; break;
            case "one", "two", "three", "four", "\u20ac": score = 5;
        }
        return score;
    }

    static String token(Token token) {
        return switch (token) {
            case null -> "nothing";
            case Suit.CLUBS -> "clubs";
            case Suit suit -> "suit " + suit;
            case Word(String text) when text.length() > 3 -> "long " + text;
            case Word _ -> "short";
            case Pair(Suit left, var right) -> left + " and " + token(right);
            case Pair(Word _, Token _), Pair(Pair _, Token _) -> "nested";
        };
    }

    static String wrapped(Character letter, Integer number) {
        String first = switch (letter) {
            case 'a', 'e' -> "vowel";
            case null, default -> "other";
        };
        return first + switch (number) {
            case Integer.MIN_VALUE -> " least";
            case 7 -> " seven";
            case Integer n when n < 0 -> " negative";
            case Integer n -> " " + n;
        };
    }

    static int declaredEarlier(int key) {
        switch (key) {
            case 0:
                int shared = 5;
                return shared;
            case 1:
                shared = 6;
                key += shared;
        }
        int assigned;
        if (switch (key) { case 7 -> (assigned = key) > 0; default -> false; }) {
            return assigned;
        }
        return -1;
    }

    public static void main(String[] args) {
        for (String text : new String[] {"Aa", "BB", "AaBB", "BBBB", "", "\u20ac", "five"}) {
            System.out.print(colliding(text) + " ");
        }
        System.out.println();
        Token[] tokens = {
            null, Suit.CLUBS, Suit.HEARTS, new Word("word"), new Word("w"), new Word(""),
            new Pair(Suit.HEARTS, null), new Pair(new Word("w"), null), new Pair(null, null),
        };
        for (Token token : tokens) {
            try {
                System.out.println(token(token));
            } catch (MatchException e) {
                System.out.println("no match: " + e.getCause());
            }
        }
        System.out.println(wrapped('e', 7) + ", " + wrapped(null, -2) + ", " + wrapped('z', Integer.MIN_VALUE));
        System.out.println(declaredEarlier(0) + " " + declaredEarlier(1) + " " + declaredEarlier(2));
    }
}
