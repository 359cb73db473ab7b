// The syntax of regular expressions: each line lists every match with its groups.
import java.util.regex.*;

class RegexMatching {
    public static void main(String[] args) {
        find("abc 123 a_1 é", "\\w+", "\\d{2}", "\\D\\S", "[a-c&&[^b]]", "[^\\s\\d]+", "\\b.", "\\B.", "(?U)\\w+",
                "[]a]", "[a-]",
                "\\p{L}+", "\\P{Alnum}", "\\p{IsAlphabetic}+", "\\pN", "\\p{javaLowerCase}+", "\\p{IsLatin}+",
                "[\\w&&\\D]+",
                "\\p{InBasicLatin}+", "\\x61\\u0062\\0143", "\\x{e9}", "\\h", "", "x*", "\\G\\w", "[^a[b]]+");
        find("aaab aab", "a*", "a+?", "a*+a", "a{2}", "a{2,}b", "a{1,2}?b", "(a|aa)+b", "(?>a+)b", "(a+)+?", "(a*)*b",
                "(a|b)*",
                "(?:aa)?b", "(a)??a", "(?:a{1,2}){2}", "((a)|b)+", "(a)\\1", "(?<x>a+)b \\k<x>", "(a?){3}b",
                "(?:a|b)++ ", "a|");
        find("price: $42.50, 7", "(?<=\\$)\\d+", "(?<![$\\d.])\\d+", "\\d+(?=\\.)", "\\d(?!\\d)", "(?<=e: |, ).",
                "\\Q$42.\\E\\d+",
                "[\\Q$.\\E]", "(?x) \\d+ # whole\n \\. \\d+", "\\p{Punct}", "\\p{Sc}", "(?=(\\d+))\\1");
        find("one\ntwo\r\nthree\n", "^\\w+", "(?m)^\\w+", "\\w+$", "(?m)\\w+$", "(?m)^", "(?m)$", "(?md)$", "\\Z",
                "\\z", "\\R", ".+",
                "(?s).+", "\\v", "\\cJ");
        find("Ab aB ÉÀ éà", "(?i)ab", "a(?i)b", "(?i:a)b", "(?i)[a-b]+", "(?i)é", "(?iu)é", "(?iu)[à-é]+",
                "(?i)a(?-i)b",
                "(?i)(a)b \\1", "\\p{Lu}", "(?i)\\p{Lower}", "(?i)[^a]b");
        find("a😀b😀", ".", "[😀]", "😀+", "[^a]{2}", ".*b", "(?<=😀).", "\\uD83D\\uDE00", "\\p{So}");
        find("", "(", ")", "a)", "[", "[a", "[b-a]", "*", "a**", "+a", "a{", "a{1", "a{2,1}", "{", "\\", "\\y",
                "\\p{Nope}", "\\p{L",
                "(?<1>a)", "(?<a>.)(?<a>.)", "\\k<z>", "(?z)", "\\xZ", "\\u12", "\\08", "(?", "[]", "a|?");
        String many = "ab".repeat(20_000);
        show(() -> Pattern.matches("[ab]*", many) + " " + Pattern.matches("(?:ab)*", many) + " "
                + Pattern.matches(".*?c", many));
        show(() -> Pattern.matches("(\\w+\\s?)*", "many words make many ways to part them all, none of which match"));
    }

    static void find(String text, String... regexes) {
        for (String regex : regexes) {
            show(() -> {
                StringBuilder line = new StringBuilder(regex.replace("\n", "\\n") + " ->");
                for (Matcher matcher = Pattern.compile(regex).matcher(text); matcher.find(); ) {
                    line.append(' ').append(matcher.start()).append('-').append(matcher.end());
                    for (int group = 1; group <= matcher.groupCount(); group++) {
                        line.append('/').append(matcher.group(group));
                    }
                }
                return line;
            });
        }
    }

    interface Action {
        Object run() throws Exception;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (Exception e) {
            System.out.println(e);
        }
    }
}
