package dev.graffe.cli.input.corpus;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The text that a browser shows of a page, with a line for each paragraph, cell or other block. */
final class VisibleText implements NodeFilter {
  private static final Set<String> UNSEEN =
      Set.of(
          "script",
          "style",
          "template",
          "noscript",
          "noframes",
          "noembed",
          "iframe",
          "object",
          "audio",
          "video",
          "canvas",
          "datalist",
          "rp",
          "metadata",
          "desc",
          "annotation");

  /** These may stand within a word. Any other element is a box of its own, or may be styled so. */
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "acronym", "b", "bdi", "bdo", "big", "cite", "code", "data", "del", "dfn",
          "em", "font", "i", "ins", "kbd", "mark", "nobr", "ruby", "s", "samp", "small", "span",
          "strike", "strong", "sub", "sup", "time", "tspan", "tt", "u", "var", "wbr");

  private static final Pattern HIDING_STYLE =
      Pattern.compile("(?i)(^|[;\\s])(display\\s*:\\s*none|visibility\\s*:\\s*hidden)");
  private static final Pattern ADDRESS = Pattern.compile("\\b(?:(?:https?|ftp)://|www\\.)\\S+");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final StringBuilder text = new StringBuilder();
  private int preformatted;

  private VisibleText() {}

  /** Returns the blocks, without the addresses that they spell out. */
  static List<String> of(String html) {
    VisibleText visible = new VisibleText();
    Jsoup.parse(html).filter(visible);
    String shown = visible.text.toString().replace("\u00ad", "");
    return ADDRESS.matcher(shown).replaceAll("\n").lines().filter(line -> !line.isBlank()).toList();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode words) {
      String whole = words.getWholeText();
      text.append(preformatted > 0 ? whole : SPACES.matcher(whole).replaceAll(" "));
    } else if (node instanceof Element element) {
      if (isUnseen(element)) {
        return FilterResult.SKIP_ENTIRELY;
      }
      cross(element, 1);
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      cross(element, -1);
    }
    return FilterResult.CONTINUE;
  }

  private void cross(Element element, int inwards) {
    if (element.nameIs("pre") || element.nameIs("textarea")) {
      preformatted += inwards;
    }
    if (!INLINE.contains(element.normalName()) || isFootnoteMark(element)) {
      text.append('\n');
    }
  }

  private static boolean isUnseen(Element element) {
    return UNSEEN.contains(element.normalName())
        || (element.hasAttr("hidden") && !element.attr("hidden").equals("until-found"))
        || HIDING_STYLE.matcher(element.attr("style")).find()
        || (element.nameIs("a") && element.attr("href").equals("mailto:" + element.ownText()));
  }

  /** A raised link is no part of the word that it follows. */
  private static boolean isFootnoteMark(Element element) {
    Element parent = element.parent();
    return parent != null
        && ((element.nameIs("a") && parent.nameIs("sup"))
            || (element.nameIs("sup") && parent.nameIs("a")));
  }
}
