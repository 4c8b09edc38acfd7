package org.spinney.review;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.spinney.decode.Verdict;
import org.spinney.format.ConllRow;
import org.spinney.format.Decimals;
import org.spinney.format.Page;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Word;

/** The annotations of a treebank that a parser doubts. It is immutable. */
public final class Review {
  /**
   * The most doubts that a page shows. Each repeats its sentence, and nobody reads more in one
   * sitting.
   */
  private static final int MAX_DRAWN = 2000;

  private static final List<String> COLUMNS =
      List.of(
          "sent_id",
          "id",
          "form",
          "head",
          "deprel",
          "probability",
          "proposed_head",
          "proposed_deprel",
          "head_form",
          "proposed_head_form",
          "context");
  private static final CSVFormat TABLE = CSVFormat.TDF.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("^(?=\\s*[=+@\\-＝＋＠－])");
  private static final int CONTEXT = 5;

  private final List<Item> items;

  /** A doubt, with all the arcs that the annotators and the parser have for its sentence. */
  record Item(Doubt doubt, List<Verdict> sentence) {}

  Review(List<Item> items) {
    this.items =
        items.stream()
            .sorted(Comparator.comparingDouble(item -> item.doubt().probability()))
            .toList();
  }

  /** Returns the doubts, the least probable annotation first. */
  public List<Doubt> doubts() {
    return items.stream().map(Item::doubt).toList();
  }

  /**
   * Writes the doubts as tab-separated text with a header. A cell that a spreadsheet would run as a
   * formula starts with an apostrophe.
   */
  public void writeTable(Appendable out) throws IOException {
    TABLE.printRecord(out, COLUMNS.toArray());
    for (Doubt doubt : doubts()) {
      TABLE.printRecord(
          out,
          cells(doubt).map(cell -> FORMULA.matcher(cell.toString()).replaceFirst("'")).toArray());
    }
  }

  private static Stream<Object> cells(Doubt doubt) {
    Arc given = doubt.given();
    Arc proposed = doubt.proposed();
    return Stream.of(
        doubt.sentenceId(),
        given.dependent(),
        doubt.form(given.dependent()),
        given.head(),
        label(given),
        Decimals.significant(doubt.probability()),
        proposed.head(),
        label(proposed),
        doubt.form(given.head()),
        doubt.form(proposed.head()),
        context(doubt));
  }

  private static String label(Arc arc) {
    return Objects.requireNonNullElse(arc.label(), ConllRow.NONE);
  }

  private static String context(Doubt doubt) {
    int word = doubt.given().dependent();
    return IntStream.rangeClosed(
            Math.max(1, word - CONTEXT), Math.min(doubt.sentence().size(), word + CONTEXT))
        .mapToObj(
            position -> position == word ? "[" + doubt.form(position) + "]" : doubt.form(position))
        .collect(Collectors.joining(" "));
  }

  /** Writes a page that shows each of the first 2,000 doubts in its tree, and in the parser's. */
  public void writePage(Appendable out) throws IOException {
    out.append(Page.opening());
    for (Item item : items.subList(0, Math.min(MAX_DRAWN, items.size()))) {
      out.append(section(item));
    }
    out.append(Page.closing());
  }

  private static String section(Item item) {
    Doubt doubt = item.doubt();
    int word = doubt.given().dependent();
    String note =
        "“%s” is %s of “%s”, with the probability %s. The parser proposes %s of “%s”."
            .formatted(
                doubt.form(word),
                label(doubt.given()),
                doubt.form(doubt.given().head()),
                Decimals.significant(doubt.probability()),
                label(doubt.proposed()),
                doubt.form(doubt.proposed().head()));
    List<Word> words = doubt.sentence().words();
    return Page.section(
        Map.of(
            "id",
            doubt.sentenceId(),
            "text",
            words.stream().map(Word::form).collect(Collectors.joining(" ")),
            "note",
            note,
            "focus",
            word),
        words,
        List.of(
            drawing("As annotated", item, Verdict::given),
            drawing("As parsed", item, Verdict::proposed)));
  }

  private static Map<String, Object> drawing(
      String caption, Item item, Function<Verdict, Arc> arc) {
    return new TreeMap<>(
        Map.of("caption", caption, "arcs", Page.arcs(item.sentence().stream().map(arc).toList())));
  }
}
