// Splitting, replacing, regions and the state of a Matcher.
import java.util.*;
import java.util.regex.*;

class RegexMethods {
    public static void main(String[] args) {
        for (String regex : new String[] {",", "\\s*,\\s*", "", "(?=b)", ",*", "x"}) {
            for (int limit : new int[] {0, 2, -1}) {
                show(() -> Arrays.toString(Pattern.compile(regex).split(",a , b,,", limit)));
            }
        }
        Pattern comma = Pattern.compile(",");
        show(() -> comma.split("").length + " " + comma.split(",").length + " " + comma.splitAsStream("a,b,").toList());
        show(() -> Arrays.toString(comma.splitWithDelimiters("a,b,", 0)));
        Pattern pair = Pattern.compile("(?<key>\\w+)=(\\d+)?");
        for (String replacement : new String[] {"$2:$1", "${key}", "\\$$0", "$12", "$3", "$", "$x", "\\", "${no}",
                "${key", "${}"}) {
            show(() -> pair.matcher("a=1, b=").replaceAll(replacement));
        }
        show(() -> pair.matcher("a=1, b=").replaceFirst(Matcher.quoteReplacement("$\\")));
        show(() -> pair.matcher("a=1, b=").replaceAll(match -> match.group("key").toUpperCase()));
        show(() -> pair.matcher("a=1, b=").results().map(MatchResult::group).toList());
        show(() -> pair.namedGroups() + " " + pair.asPredicate().test("-a=") + " " + pair.asMatchPredicate()
                .test("-a="));
        show(() -> Pattern.quote("a\\Eb") + " " + Pattern.matches(Pattern.quote("a\\Eb"), "a\\Eb"));
        show(() -> Pattern.compile("A.", Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher("ab a.").replaceAll("-"));

        Matcher matcher = pair.matcher("x=1 yy=22 z");
        show(() -> matcher.group());
        show(() -> matcher.start());
        StringBuffer out = new StringBuffer();
        while (matcher.find()) {
            matcher.appendReplacement(out, "<$2>");
            show(() -> matcher + " " + matcher.start("key") + " " + matcher.end(2) + " " + matcher.hitEnd());
        }
        show(() -> matcher.appendTail(out) + " " + matcher.hasMatch() + " " + matcher.hitEnd() + " " + matcher.find());
        show(() -> matcher.find(5) + " " + matcher.group());
        show(() -> matcher.group(3));
        show(() -> matcher.group("value"));
        show(() -> matcher.find(99));
        show(() -> matcher.region(4, 8).matches() + " " + matcher.group() + " " + matcher.regionEnd());
        show(() -> matcher.reset().lookingAt() + " " + matcher.usePattern(Pattern.compile("\\d+")).find() + " "
                + matcher.group());
        Matcher bounded = Pattern.compile("^\\bb$").matcher("abc").region(1, 2);
        show(() -> bounded.matches() + " " + bounded.requireEnd() + " " + bounded.useTransparentBounds(true).matches());
        show(() -> bounded.useTransparentBounds(false).useAnchoringBounds(false).matches());
        show(() -> bounded.region(2, 1));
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
