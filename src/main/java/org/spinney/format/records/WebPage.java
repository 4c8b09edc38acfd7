package org.spinney.format.records;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.spinney.format.DocumentHeader;
import org.spinney.format.FormatException;
import org.spinney.format.TextInput;

/** Reads the text that a browser shows of an HTML page. */
final class WebPage implements NodeFilter {
  /**
   * The elements that HTML's default style lays out as blocks, list items or parts of tables, and
   * the controls that have a label.
   */
  private static final Set<String> BLOCKS =
      Set.of(
          ("address article aside blockquote body button caption center dd details dialog dir div dl dt fieldset figcaption figure footer form "
                  + "h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p pre search section summary table td textarea th tr ul")
              .split(" "));

  /**
   * The elements whose content is not shown, or only by a browser that lacks something; and the
   * readings above Chinese characters.
   */
  private static final Set<String> UNSEEN =
      Set.of(
          "annotation audio canvas datalist head iframe noembed noframes noscript object rp rt script style svg template title video"
              .split(" "));

  private static final Pattern HIDING_STYLE =
      Pattern.compile("(?i)(^|[;\\s])(display\\s*:\\s*none|visibility\\s*:\\s*hidden)");

  private final Prose prose = new Prose();
  private int preformatted;

  private WebPage() {}

  /** Reads a page as one document, and returns false, since nothing follows. */
  static boolean read(TextInput input, RecordQueue queue) throws IOException {
    StringWriter html = new StringWriter();
    if (IOUtils.copyLarge(input, html, 0, Records.MAX_LENGTH + 1L) > Records.MAX_LENGTH) {
      throw new FormatException(input.name(), Records.tooLong("page"));
    }
    Document page = Jsoup.parse(html.toString());
    Element root = page.expectFirst("html");
    Map<String, String> fields =
        new HashMap<>(
            Map.of(
                "title",
                page.title(),
                DocumentHeader.LANGUAGE,
                root.attr(root.hasAttr("lang") ? "lang" : "xml:lang").strip()));
    fields.values().removeIf(String::isEmpty);
    WebPage visible = new WebPage();
    page.filter(visible);
    queue.start(null, fields);
    queue.addText(visible.prose.take(), 1);
    return false;
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text && preformatted > 0) {
      prose.appendLines(text.getWholeText());
    } else if (node instanceof TextNode text) {
      prose.append(text.getWholeText().replace("\u00AD", ""));
    } else if (node instanceof Element element && isHidden(element)) {
      return FilterResult.SKIP_ENTIRELY;
    } else if (node.nameIs("br")) {
      prose.breakLine();
    }
    return boundary(node, 1);
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    return boundary(node, -1);
  }

  private FilterResult boundary(Node node, int step) {
    preformatted += node.nameIs("pre") ? step : 0;
    if (BLOCKS.contains(node.normalName())) {
      prose.endParagraph();
    }
    return FilterResult.CONTINUE;
  }

  /** A page whose whole body is hidden is shown by its script once it has loaded. */
  private static boolean isHidden(Element element) {
    return UNSEEN.contains(element.normalName())
        || (!element.nameIs("html")
            && !element.nameIs("body")
            && (element.hasAttr("hidden") || HIDING_STYLE.matcher(element.attr("style")).find()));
  }
}
