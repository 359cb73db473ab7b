// Character streams and character sets.
import java.io.*;
import java.nio.charset.*;
import java.util.*;

class ReadersAndWriters {
    public static void main(String[] args) throws IOException {
        String text = "aé€😀\ud800z";
        for (String name : new String[] {"utf8", "ISO-8859-1", "US-ASCII", "UTF-16", "UTF-16LE", "UTF-16BE", "nope"}) {
            show(() -> {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (Writer out = new OutputStreamWriter(bytes, name)) {
                    for (char c : text.toCharArray()) {
                        out.append(c).flush();
                    }
                }
                InputStream trickle = new ByteArrayInputStream(bytes.toByteArray()) {
                    @Override
                    public int read(byte[] buffer, int from, int count) {
                        return super.read(buffer, from, 1);
                    }
                };
                InputStreamReader in = new InputStreamReader(trickle, name);
                return Charset.forName(name) + " " + in.getEncoding() + Arrays.toString(bytes.toByteArray())
                        + in.readAllAsString();
            });
        }
        show(() -> Charset.forName("nope"));
        for (int size : new int[] {1, 3, 100}) {
            show(() -> new BufferedReader(new StringReader("one\r\ntwo\r\rfour\n\nsix"), size).lines().toList());
        }
        BufferedReader marked = new BufferedReader(new StringReader("abcdefghij"), 2);
        show(() -> { marked.reset(); return ""; });
        marked.mark(6);
        show(() -> marked.skip(5));
        marked.reset();
        show(() -> marked.readLine() + marked.read() + marked.readLine());
        marked.close();
        show(() -> marked.read());
        LineNumberReader numbered = new LineNumberReader(new StringReader("a\r\nb\rc"));
        for (int c = 0; c >= 0; System.out.print(c + "@" + numbered.getLineNumber() + " ")) {
            c = numbered.read();
        }
        PushbackReader pushback = new PushbackReader(new CharArrayReader("xyz".toCharArray(), 1, 2), 2);
        pushback.unread(new char[] {'a', 'b'});
        show(() -> { pushback.unread('c'); return ""; });
        show(() -> pushback.readAllAsString());

        StringWriter target = new StringWriter();
        BufferedWriter buffered = new BufferedWriter(target, 8);
        buffered.write("12345");
        show(() -> "[" + target + "]");
        PrintWriter printer = new PrintWriter(buffered);
        printer.print(1.5f);
        printer.println(new char[] {'o', 'k'});
        printer.printf("%03d", 7).append(null).append("abc", 1, 2).print((Object) null);
        printer.close();
        printer.print("lost");
        show(() -> target + " " + printer.checkError());
        show(() -> { buffered.newLine(); return ""; });
        CharArrayWriter chars = new CharArrayWriter(1);
        show(() -> new StringReader("copied").transferTo(chars) + chars.append('!').toString());

        StreamTokenizer tokens = new StreamTokenizer(
                new StringReader("x1 = -3.25+.5 - 'a\\tb\\101' /* c\n */ \"open\nW.z // d\r\n1.2.3 / 4"));
        tokens.ordinaryChar('/');
        tokens.slashStarComments(true);
        tokens.slashSlashComments(true);
        tokens.eolIsSignificant(true);
        tokens.lowerCaseMode(true);
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) {
            System.out.println(tokens);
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
