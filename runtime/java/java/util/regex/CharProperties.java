package java.util.regex;

/** The named classes: the escapes such as {@code \d}, and the properties of {@code \p}. */
final class CharProperties {
    /** The general categories, in the order of {@code Character.getType}. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    /**
     * Each name is followed by an equals sign and its definition. For Unicode that is a list of general categories,
     * then perhaps a colon and the letter of a further test; for POSIX, the bounds of its ranges.
     */
    private static final String POSIX = ";Lower=az;Upper=AZ;ASCII=\0\177;Alpha=azAZ;Digit=09;Alnum=azAZ09"
            + ";Punct=!/:@[`{~;Graph=!~;Print= ~;Blank=  \t\t;Cntrl=\0\37\177\177;XDigit=09afAF;Space=  \t\r"
            + ";L1=\0\377;";
    private static final String JAVA = ";LC=LuLlLt;LD=LNd;all=LMNZCPS;javaLowerCase=:l;javaUpperCase=:u"
            + ";javaTitleCase=Lt;javaAlphabetic=:a;javaDigit=Nd;javaLetter=L;javaLetterOrDigit=LNd;javaSpaceChar=Z"
            + ";javaWhitespace=:j;javaISOControl=Cc;javaDefined=LMNZPSCcCfCoCs;javaJavaIdentifierStart=LNlScPc"
            + ";javaJavaIdentifierPart=LNlScPcNdMnMcCf;";
    private static final String UNICODE = ";ALPHABETIC=:a;ALPHA=:a;LETTER=L;LOWERCASE=:l;LOWER=:l;UPPERCASE=:u;UPPER=:u"
            + ";TITLECASE=Lt;PUNCTUATION=P;PUNCT=P;CONTROL=Cc;CNTRL=Cc;WHITESPACE=Z:s;SPACE=Z:s;DIGIT=Nd;ALNUM=Nd:a"
            + ";HEXDIGIT=Nd:x;XDIGIT=Nd:x;BLANK=Zs:t;GRAPH=LMNPSCfCo;PRINT=LMNPSCfCoZs;WORD=MNdPc:a"
            + ";ASSIGNED=LMNZPSCcCfCoCs;";
    /** The blocks that hold the letters of the most used scripts. */
    private static final String SCRIPTS = ";LATIN=AZaz\u00AA\u00AA\u00BA\u00BA\u00C0\u02B8\u1E00\u1EFF"
            + ";GREEK=\u0370\u03E1\u03F0\u03FF\u1F00\u1FFF;CYRILLIC=\u0400\u052F;HEBREW=\u0591\u05F4"
            + ";ARABIC=\u0600\u06FF;HIRAGANA=\u3041\u309F;KATAKANA=\u30A1\u30FA;HANGUL=\u1100\u11FF\uAC00\uD7A3"
            + ";HAN=\u3400\u4DBF\u4E00\u9FFF\uF900\uFAD9;";
    private static final String BLOCKS = ";BASICLATIN=\0\177;LATIN1SUPPLEMENT=\200\377;GREEK=\u0370\u03FF"
            + ";COMBININGDIACRITICALMARKS=\u0300\u036F;CYRILLIC=\u0400\u04FF;HEBREW=\u0590\u05FF;ARABIC=\u0600\u06FF"
            + ";HIRAGANA=\u3040\u309F;KATAKANA=\u30A0\u30FF;CJKUNIFIEDIDEOGRAPHS=\u4E00\u9FFF;";

    static final String LINE_ENDS = "\n\n\r\r\u0085\u0085\u2028\u2029";
    static final String VERTICAL_SPACE = "\n\r\u0085\u0085\u2028\u2029";

    private CharProperties() {}

    /** The class of an escape, or null if the letter names none. */
    static CharClass ofEscape(int letter, int flags) {
        boolean unicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        CharClass members = switch (letter | 0x20) {
            case 'd' -> unicode ? defined("Nd") : CharClass.ranges("09");
            case 's' -> unicode ? defined("Z:s") : CharClass.ranges("  \t\r");
            case 'w' -> unicode ? defined("MNdPc:a") : CharClass.ranges("azAZ09__");
            case 'h' -> defined("Zs:t").or(CharClass.ranges("\u180E\u180E"));
            case 'v' -> CharClass.ranges(VERTICAL_SPACE);
            default -> null;
        };
        return members == null || letter >= 'a' ? members : members.complement();
    }

    /** The class of {@code \p{name}}, or null if the name is unknown. */
    static CharClass named(String name, int flags) {
        int equals = name.indexOf('=');
        String key = canonical(name.substring(0, Math.max(equals, 0)));
        if (key.equals("BLK") || key.equals("BLOCK") || name.startsWith("In")) {
            String bounds = lookUp(BLOCKS, canonical(name.substring(equals < 0 ? 2 : equals + 1)));
            return bounds == null ? null : CharClass.ranges(bounds);
        }
        boolean prefixed = equals >= 0 || name.startsWith("Is");
        name = name.substring(equals >= 0 ? equals + 1 : prefixed ? 2 : 0);
        boolean anyCase = (flags & Pattern.CASE_INSENSITIVE) != 0;
        String definition = prefixed || (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0
                ? lookUp(UNICODE, canonical(name)) : null;
        if (definition == null) {
            definition = name.length() <= 2 && categories(name) != 0 ? name : null;
            String alias = lookUp(JAVA, name);
            definition = alias == null ? definition : alias;
        }
        if (definition != null) {
            return defined(anyCase && lookUp(";Lu=;Ll=;Lt=;:l=;:u=;", definition) != null ? "LuLlLt" : definition);
        }
        String bounds = lookUp(POSIX, anyCase && (name.equals("Lower") || name.equals("Upper")) ? "Alpha" : name);
        if (bounds != null) {
            return CharClass.ranges(bounds);
        }
        bounds = prefixed ? lookUp(SCRIPTS, canonical(name)) : null;
        return bounds == null ? null : CharClass.ranges(bounds).and(defined("L"));
    }

    /** In upper case, without separators. */
    private static String canonical(String name) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' && c != ' ' && c != '-') {
                result.append(c >= 'a' && c <= 'z' ? (char) (c - 0x20) : c);
            }
        }
        return result.toString();
    }

    private static String lookUp(String table, String name) {
        int at = table.indexOf(";" + name + "=");
        return at < 0 ? null : table.substring(at + name.length() + 2, table.indexOf(';', at + 1));
    }

    private static CharClass defined(String definition) {
        int colon = definition.indexOf(':');
        return colon < 0 ? CharClass.property(categories(definition), ' ')
                : CharClass.property(categories(definition.substring(0, colon)), definition.charAt(colon + 1));
    }

    /** One bit for each category in a list such as "LNd", where a lone capital stands for its whole family. */
    private static int categories(String list) {
        int bits = 0;
        for (int at = 0; at < list.length(); ) {
            int end = at + 1 < list.length() && list.charAt(at + 1) >= 'a' ? at + 2 : at + 1;
            for (int type = 0; 2 * type < CATEGORIES.length(); type++) {
                bits |= CATEGORIES.startsWith(list.substring(at, end), 2 * type) ? 1 << type : 0;
            }
            at = end;
        }
        return bits;
    }

    /** Whether a code point is in one of the categories, or passes the test. */
    static boolean has(int c, int categories, char test) {
        return (categories >> Character.getType(c) & 1) != 0 || switch (test) {
            case 'a' -> Character.isAlphabetic(c);
            case 'l' -> Character.isLowerCase(c);
            case 'u' -> Character.isUpperCase(c);
            case 'j' -> Character.isWhitespace(c);
            case 's' -> c >= '\t' && c <= '\r' || c == 0x85;
            case 't' -> c == '\t';
            case 'x' -> (c | 0x20) >= 'a' && (c | 0x20) <= 'f';
            default -> false;
        };
    }
}
