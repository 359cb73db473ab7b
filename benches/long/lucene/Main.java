import java.nio.file.Path;
import java.util.*;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.store.*;

/** Indexes 100,000 generated documents on disk, then answers 2,000 queries. */
public class Main {
    static final Random RANDOM = new Random(1);
    static final String[] WORDS = new String[20_000];

    /** The earlier words are the more common. */
    static String word() {
        return WORDS[RANDOM.nextInt(1 + RANDOM.nextInt(1 + RANDOM.nextInt(WORDS.length)))];
    }

    public static void main(String[] args) throws Exception {
        Arrays.setAll(WORDS, i -> "w" + Integer.toString(i * 7919, 36));
        try (Directory directory = FSDirectory.open(Path.of("index"))) {
            var config = new IndexWriterConfig(new StandardAnalyzer()).setOpenMode(IndexWriterConfig.OpenMode.CREATE);
            try (var writer = new IndexWriter(directory, config)) {
                for (int i = 0; i < 100_000; i++) {
                    var text = new StringBuilder();
                    for (int j = 0; j < 40; j++) text.append(word()).append(' ');
                    var document = new Document();
                    document.add(new StringField("id", "d" + i, Field.Store.YES));
                    document.add(new TextField("text", text.toString(), Field.Store.NO));
                    writer.addDocument(document);
                }
            }
            try (var reader = DirectoryReader.open(directory)) {
                var searcher = new IndexSearcher(reader);
                searcher.setQueryCache(null);
                var parser = new QueryParser("text", new StandardAnalyzer());
                long hits = 0;
                for (int i = 0; i < 2000; i++) {
                    String query = "\"" + word() + " " + word() + "\"~9 OR (" + word() + " AND w" + i % 10 + "*)";
                    hits += searcher.count(parser.parse(query));
                }
                System.out.println(hits);
            }
        }
    }
}
