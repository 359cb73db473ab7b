import java.io.*;
import java.util.*;
import org.tukaani.xz.*;

/** Compresses 6 MB of generated prose at the default level, and expands it again several times. */
public class Main {
    public static void main(String[] args) throws IOException {
        var random = new Random(1);
        String[] words = new String[5000];
        Arrays.setAll(words, i -> Long.toString(random.nextLong() >>> 24 + random.nextInt(32), 36));
        var text = new StringBuilder();
        while (text.length() < 6 << 20) {
            text.append(words[random.nextInt(1 + random.nextInt(words.length))]);
            text.append(random.nextInt(12) == 0 ? ".\n" : " ");
        }
        byte[] plain = text.toString().getBytes("UTF-8");
        var packed = new ByteArrayOutputStream();
        try (var out = new XZOutputStream(packed, new LZMA2Options())) {
            out.write(plain);
        }
        System.out.println(packed.size() + " " + Arrays.hashCode(packed.toByteArray()));
        for (int round = 0; round < 5; round++) {
            byte[] back = new XZInputStream(new ByteArrayInputStream(packed.toByteArray())).readAllBytes();
            System.out.println(Arrays.equals(plain, back));
        }
    }
}
