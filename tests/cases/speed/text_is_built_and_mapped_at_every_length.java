// Lengths round the width of a vector and of a builder's first array, with the odd char at each place.
public class Main {
    static final long[] NUMBERS = {0, -1, 9, 10, -10, 99_999, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE};

    public static void main(String[] args) {
        String letters = "@AZ[`az{ Quick 09 brown FOX ~\0".repeat(4);
        for (char odd : "aZ_\u007F\u00E9\u00DF\u00FF\u03A3".toCharArray()) {
            long cases = 0;
            long searches = 0;
            for (int length = 1; length <= 100; length += length < 70 ? 1 : 10) {
                String plain = letters.substring(0, length);
                String dull = "-".repeat(length);
                for (int at = (length - 1) % 5; at < length; at += 5) {
                    String text = plain.substring(0, at) + odd + plain.substring(at + 1);
                    cases = (cases * 31 + text.toUpperCase().hashCode()) * 31 + text.toLowerCase().hashCode();
                    String marked = dull.substring(0, at) + odd + dull.substring(at + 1);
                    cases += (marked.toUpperCase() == marked ? 1 : 0) + (marked.toLowerCase() == marked ? 2 : 0);
                    searches = (searches * 31 + marked.indexOf(odd, at / 3)) * 31 + marked.compareTo(dull);
                    searches += marked.indexOf(odd, 0, at) + (marked.regionMatches(0, dull, 0, at) ? 5 : 0);
                }
            }
            System.out.println((int) odd + ": " + cases + " " + searches);
        }
        for (String start : new String[] {"", "\u20AC"}) {
            long digest = 0;
            for (int length = 0; length < 60; length++) {
                for (long number : NUMBERS) {
                    StringBuilder text = new StringBuilder().append(start).append("x".repeat(length));
                    digest = digest * 31 + text.append(number).append((int) number).append('.').toString().hashCode();
                }
            }
            System.out.println(digest);
        }
    }
}
