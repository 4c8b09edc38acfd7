package org.spinney.eval;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllSentence;
import org.spinney.format.TextInput;
import org.spinney.format.TreebankFiles;

/** Reads a CoNLL file as lists, each of a sentence and the lower-ranked analyses that follow it. */
final class RankedLists implements Closeable {
  private final ConllParser parser;
  private @Nullable ConllSentence ahead;

  RankedLists(Path file, @Nullable Charset encoding) throws IOException {
    ConllDialect dialect = TreebankFiles.format(file, encoding).dialect();
    parser = new ConllParser(TextInput.open(file, encoding), dialect);
  }

  /** Returns the next list, which is empty at the end of the file. */
  List<ConllSentence> next() throws IOException {
    List<ConllSentence> list = new ArrayList<>();
    ahead = ahead == null ? read() : ahead;
    while (ahead != null && (list.isEmpty() || continues(list.get(0), ahead))) {
      list.add(ahead);
      ahead = read();
    }
    return list;
  }

  private @Nullable ConllSentence read() throws IOException {
    ConllSentence sentence = parser.next();
    while (sentence != null && sentence.words().isEmpty()) {
      sentence = parser.next();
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
