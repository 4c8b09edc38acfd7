package org.spinney.format.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds the running text of a TEI {@code text} from its elements. Of the editor's alternatives it
 * takes the corrected one.
 */
final class TeiText {
  /**
   * The elements that no sentence runs into or out of. So are all whose names start with {@code
   * div}.
   */
  private static final Set<String> BLOCKS =
      Set.of(
          ("ab argument back body byline castItem cell closer dateline docAuthor docDate docImprint docTitle entry epigraph floatingText front head item label lg list "
                  + "listBibl opener p postscript row s salute signed sp speaker table titlePage titlePart trailer u")
              .split(" "));

  /** What interrupts a paragraph, and is put after it. */
  private static final Set<String> NOTES = Set.of("note", "stage", "figure");

  /** Running heads, deleted words, and what an editor says of the text. */
  private static final Set<String> UNREAD =
      Set.of("fw", "del", "desc", "figDesc", "index", "binaryObject", "rdg", "rdgGrp", "rt");

  /** What a {@code choice} offers beside the corrected, regular or expanded form. */
  private static final Set<String> UNCHOSEN = Set.of("sic", "orig", "abbr", "am");

  private static final Set<String> BREAKS = Set.of("lb", "pb", "cb", "space", "gap");

  /** The text itself, and then each note that is open. */
  private final Deque<Flow> flows =
      new ArrayDeque<>(List.of(new Flow(new Prose(), new ArrayList<>())));

  private final Deque<String> path = new ArrayDeque<>();

  /** How many of the open elements lie in one that is not read. */
  private int unread;

  private boolean afterWord;
  private int length;

  /** Running text, and the notes that wait for the end of its paragraph. */
  private record Flow(Prose prose, List<String> notes) {

    void endParagraph() {
      prose.endParagraph();
      for (String note : notes) {
        prose.appendLines(note);
        prose.endParagraph();
      }
      notes.clear();
    }
  }

  void start(String name, UnaryOperator<@Nullable String> attributes) {
    if (unread > 0
        || UNREAD.contains(name)
        || (UNCHOSEN.contains(name) && "choice".equals(path.peek()))) {
      unread++;
      return;
    }
    path.push(name);
    Prose prose = flows.element().prose();
    if (NOTES.contains(name)) {
      flows.push(new Flow(new Prose(), new ArrayList<>()));
    } else if (BREAKS.contains(name) && "no".equals(attributes.apply("break"))) {
      prose.join();
    } else if (BREAKS.contains(name)
        || (name.equals("w") && afterWord && attributes.apply("join") == null)) {
      prose.append(" ");
    } else {
      bound(name);
    }
  }

  void end() {
    if (unread > 0) {
      unread--;
      return;
    }
    String name = path.pop();
    afterWord = name.equals("w");
    if (NOTES.contains(name)) {
      Flow note = flows.pop();
      note.endParagraph();
      flows.element().notes().add(note.prose().take());
      if (!isInParagraph()) {
        flows.element().endParagraph();
      }
    } else {
      bound(name);
    }
  }

  /** A note between two paragraphs need not wait. */
  private boolean isInParagraph() {
    return !flows.element().prose().isAtParagraphEnd();
  }

  private void bound(String name) {
    if (BLOCKS.contains(name) || name.startsWith("div")) {
      flows.element().endParagraph();
    } else if (name.equals("l")) {
      flows.element().prose().endLine();
    }
  }

  void append(String characters) {
    // Between the alternatives of a choice there is only indentation.
    if (unread == 0 && !"choice".equals(path.peek()) && !characters.isEmpty()) {
      flows.element().prose().append(characters);
      length += characters.length();
      afterWord = false;
    }
  }

  /** Returns how many characters have been read since text was last taken. */
  int length() {
    return length;
  }

  /** Tells whether a paragraph of the text itself has just ended. */
  boolean isAtParagraphEnd() {
    return flows.size() == 1 && !isInParagraph();
  }

  /** Ends the paragraph, and returns the text since the last call. */
  String take() {
    length = 0;
    flows.getLast().endParagraph();
    return flows.getLast().prose().take();
  }
}
