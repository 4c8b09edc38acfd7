package org.spinney.eval;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllSentence;
import org.spinney.format.FormatException;
import org.spinney.format.RankedLists;

/**
 * Scores CoNLL files, which may hold k-best lists, as the official UD scorer does. It reads the two
 * files side by side, and forgets each stretch at whose end both of them end a sentence.
 */
public final class UdScorer implements FileScorer<UdReport> {
  /** The fewest characters of a stretch. */
  private static final int STRETCH = 2000;

  private final Path goldFile;
  private final @Nullable Charset encoding;

  /**
   * The gold sentences if they come through a pipe, which cannot be read again for a second system.
   */
  private final @Nullable List<List<ConllSentence>> piped;

  /** One of the two files, and its part of the stretch that is being read. */
  private static final class Side {
    private final IOSupplier<List<ConllSentence>> source;
    private final List<List<ConllSentence>> lists = new ArrayList<>();
    private Corpus corpus = new Corpus(0);
    private int sentences;
    private boolean ended;

    Side(IOSupplier<List<ConllSentence>> source) {
      this.source = source;
    }

    void startStretch() {
      lists.clear();
      corpus = new Corpus(sentences);
    }

    void read() throws IOException {
      List<ConllSentence> list = source.get();
      ended = list.isEmpty();
      if (!ended) {
        lists.add(list);
        corpus.add(list.get(0));
        sentences++;
      }
    }
  }

  public UdScorer(Path goldFile, @Nullable Charset encoding) throws IOException {
    this.goldFile = goldFile;
    this.encoding = encoding;
    piped = Files.isRegularFile(goldFile) ? null : readAll(goldFile, encoding);
  }

  private static List<List<ConllSentence>> readAll(Path file, @Nullable Charset encoding)
      throws IOException {
    List<List<ConllSentence>> all = new ArrayList<>();
    try (RankedLists lists = RankedLists.ofSentences(file, encoding)) {
      for (List<ConllSentence> list = lists.next(); !list.isEmpty(); list = lists.next()) {
        all.add(list);
      }
    }
    return all;
  }

  @Override
  public UdReport score(Path system) throws IOException {
    if (piped != null) {
      Iterator<List<ConllSentence>> gold = piped.iterator();
      return score(new Side(() -> gold.hasNext() ? gold.next() : List.of()), system);
    }
    try (RankedLists gold = RankedLists.ofSentences(goldFile, encoding)) {
      return score(new Side(gold::next), system);
    }
  }

  private UdReport score(Side gold, Path file) throws IOException {
    try (RankedLists lists = RankedLists.ofSentences(file, encoding)) {
      Side system = new Side(lists::next);
      UdTotals totals = new UdTotals();
      while (!gold.ended || !system.ended) {
        readStretch(gold, system);
        totals.add(new UdScores(gold.corpus, system.corpus), system.lists);
      }
      return new UdReport(totals);
    } catch (TextMismatchException e) {
      throw new FormatException(
          file.toString(), "cannot be compared with " + goldFile + ", because " + e.getMessage());
    }
  }

  /** Reads until both files end a sentence at the same character, or are found to differ. */
  private static void readStretch(Side gold, Side system) throws IOException {
    gold.startStretch();
    system.startStretch();
    int agreed = 0;
    while (gold.corpus.agreesFrom(agreed, system.corpus)) {
      agreed = Math.min(gold.corpus.length(), system.corpus.length());
      boolean level = gold.corpus.length() == system.corpus.length();
      Side behind = gold.corpus.length() == agreed && !(level && gold.ended) ? gold : system;
      if (behind.ended || (level && agreed >= STRETCH)) {
        return;
      }
      behind.read();
    }
  }
}
