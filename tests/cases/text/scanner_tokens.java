// Scanner and StringTokenizer.
import java.io.*;
import java.util.*;

class ScannerTokens {
    public static void main(String[] args) {
        String tokens = "7 -7 +7 007 1,234 1,23 0,123 200 40000 2147483648 99999999999999999999 1.5 .5 5. . -"
                + " 1e3 1e 1d 1,234.5 NaN -Infinity 0x1.8p1 TRUE abc";
        for (Scanner in = new Scanner(tokens); in.hasNext(); ) {
            show(() -> (in.hasNextByte() ? "b" : "") + (in.hasNextShort() ? "s" : "") + (in.hasNextInt() ? "i" : "")
                    + (in.hasNextLong() ? "l" : "") + (in.hasNextBigInteger() ? "I" : "") + (in.hasNextBigDecimal()
                    ? "D" : "")
                    + (in.hasNextBoolean() ? "z " : " ") + (in.hasNextDouble() ? in.nextDouble() : in.next()));
        }
        Scanner menu = new Scanner("12\n  oops here\r\n3000000000 ff\n\nlast");
        show(() -> menu.nextInt());
        show(() -> menu.nextInt());
        show(() -> "[" + menu.nextLine() + "]");
        show(() -> menu.nextInt());
        show(() -> menu.nextLong() + " " + menu.nextInt(16));
        show(() -> "[" + menu.nextLine() + "][" + menu.nextLine() + "]" + menu.hasNextLine() + menu.nextLine());
        show(() -> menu.nextLine());
        show(() -> menu.next());
        show(() -> menu.nextDouble());
        menu.close();
        show(() -> menu.hasNext());

        for (String delimiter : new String[] {",", "\\s*,\\s*", "", "\\A", "\\Z", "[,\n]+"}) {
            show(() -> new Scanner(",a , b,,c\n").useDelimiter(delimiter).tokens().toList().toString().replace('\n',
                    '$'));
        }
        Scanner search = new Scanner("id=17 name=Ann\nid=4 x9");
        show(() -> search.findInLine("(\\w+)=(\\d+)") + " " + search.match().group(2) + " " + search.findInLine("\\d"));
        show(() -> search.hasNext("n.*") + " " + search.next("\\w+=\\w+") + " " + search.findWithinHorizon("\\d", 3));
        show(() -> search.skip("\\s+id=").nextInt() + " " + search.findAll("\\w").map(match -> match.group()).toList());
        show(() -> search.skip("z"));
        show(() -> new Scanner("1.234,5").useLocale(Locale.GERMANY).nextDouble());
        show(() -> new Scanner("101").useRadix(2).nextInt() + " " + new Scanner("1").delimiter());
        Scanner large = new Scanner(new StringReader("123456 ".repeat(2000) + "x".repeat(5000)));
        long sum = 0;
        while (large.hasNextInt()) {
            sum += large.nextInt();
        }
        System.out.println(sum + " " + large.next().length());

        // A dialogue: each line may be asked for only after the one before has been answered.
        Iterator<String> lines = List.of("1 2\n", "word\n", "a line\n").iterator();
        Scanner dialogue = new Scanner(new Reader() {
            @Override
            public int read(char[] chars, int from, int count) {
                String line = lines.next();
                System.out.print("typed " + line);
                line.getChars(0, line.length(), chars, from);
                return line.length();
            }

            @Override
            public void close() {}
        });
        show(() -> dialogue.nextInt() + dialogue.nextInt());
        show(() -> dialogue.next() + dialogue.nextLine());
        show(() -> dialogue.nextLine());

        StringTokenizer words = new StringTokenizer(" a\tbb  c;d ");
        show(() -> words.countTokens() + words.nextToken() + words.nextToken() + words.nextToken(";")
                + words.hasMoreTokens());
        show(() -> Collections.list(new StringTokenizer("1+x*(2)", "+*()", true)));
        show(() -> new StringTokenizer("  ").nextToken());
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
