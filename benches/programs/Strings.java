import java.util.HashMap;
import java.util.Map;

/** Building, scanning, searching, splitting and hashing text. */
public class Strings {
    static final String[] SYLLABLES = {"ka", "lo", "mi", "ter", "sun", "ra", "vel", "o", "dis", "pa"};

    static int seed = 1;

    static int random(int bound) {
        seed = seed * 1_103_515_245 + 12_345;
        return (seed >>> 8) % bound;
    }

    static String write(int words) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words; i++) {
            for (int syllables = 1 + random(3); syllables > 0; syllables--) {
                text.append(SYLLABLES[random(SYLLABLES.length)]);
            }
            text.append(' ');
        }
        return text.toString();
    }

    static int vowels(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            count += letter == 'a' || letter == 'e' || letter == 'o' ? 1 : 0;
        }
        return count;
    }

    static int occurrences(String text, String word) {
        int count = 0;
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
            count++;
        }
        return count;
    }

    static int distinctWords(String text) {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : text.split(" ")) {
            counts.put(word, counts.getOrDefault(word, 0) + 1);
        }
        return counts.size();
    }

    static long numbers(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            String line = "item " + i + "=" + random(1_000_000);
            sum += Integer.parseInt(line.substring(line.indexOf('=') + 1));
        }
        return sum;
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            String text = write(40_000);
            checksum = 31 * checksum + vowels(text) + occurrences(text, "tersun") + distinctWords(text);
            checksum += text.toUpperCase().hashCode() + text.replace("ka", "qua").length() + numbers(30_000);
        }
        System.out.println(checksum);
    }
}
