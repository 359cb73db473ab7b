// The standard streams, reached in several ways, stay in order; closed ones go quiet.
import java.io.*;
import java.util.*;

class StandardStreams {
    public static void main(String[] args) throws IOException {
        System.out.println((char) System.in.read() + " " + (System.in.available() >= 0));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer numbers = new StringTokenizer(in.readLine());
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        out.println(Integer.parseInt(numbers.nextToken()) + Integer.parseInt(numbers.nextToken()));
        System.out.println("before the buffered sum");
        out.flush();
        new FileOutputStream(FileDescriptor.out).write("by descriptor\n".getBytes());
        Scanner rest = new Scanner(in);
        System.out.printf("%s %.1f%n", rest.nextLine(), rest.nextDouble());
        rest.close();
        try {
            System.in.read();
        } catch (IOException e) {
            System.out.println(e);
        }
        System.out.write('!');
        System.out.append("abc", 1, 2).println(new char[] {'é'});
        out.close();
        System.out.println("never shown");
    }
}
