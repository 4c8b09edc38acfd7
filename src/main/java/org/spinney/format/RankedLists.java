package org.spinney.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;

/** Reads a CoNLL file as lists, each of a sentence and the lower-ranked analyses that follow it. */
public final class RankedLists implements Closeable {
  private final ConllParser parser;
  private final IOFunction<ConllParser, @Nullable ConllSentence> reader;
  private @Nullable ConllSentence ahead;

  private RankedLists(
      Path file,
      @Nullable Charset encoding,
      IOFunction<ConllParser, @Nullable ConllSentence> reader)
      throws IOException {
    ConllDialect dialect = TreebankFiles.format(file, encoding).dialect();
    parser = new ConllParser(TextInput.open(file, encoding), dialect);
    this.reader = reader;
  }

  /** Opens a file whose words may lack heads. */
  public static RankedLists ofSentences(Path file, @Nullable Charset encoding) throws IOException {
    return new RankedLists(file, encoding, ConllParser::next);
  }

  /** Opens a file in which a word without a head is an error. */
  public static RankedLists ofTrees(Path file, @Nullable Charset encoding) throws IOException {
    return new RankedLists(file, encoding, ConllParser::nextTree);
  }

  /** Returns the next list, which is empty at the end of the file. */
  public List<ConllSentence> next() throws IOException {
    List<ConllSentence> list = new ArrayList<>();
    ahead = ahead == null ? read() : ahead;
    while (ahead != null && (list.isEmpty() || continues(list.get(0), ahead))) {
      list.add(ahead);
      ahead = read();
    }
    return list;
  }

  private @Nullable ConllSentence read() throws IOException {
    ConllSentence sentence = reader.apply(parser);
    while (sentence != null && sentence.words().isEmpty()) {
      sentence = reader.apply(parser);
    }
    return sentence;
  }

  private static boolean continues(ConllSentence first, ConllSentence next) {
    String rank = next.comment("rank");
    return rank != null
        && !rank.equals("1")
        && first.sentence().untagged().equals(next.sentence().untagged());
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
