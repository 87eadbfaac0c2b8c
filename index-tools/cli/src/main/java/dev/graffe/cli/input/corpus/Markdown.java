package dev.graffe.cli.input.corpus;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders CommonMark with GitHub's extensions, as a site would. */
final class Markdown {
  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(),
          StrikethroughExtension.create(),
          FootnotesExtension.create(),
          TaskListItemsExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();

  /** YAML or TOML that starts with a key or a comment, unlike the text between two rules. */
  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)\\s*+(?:---\\h*\n(?=\\s*+[^\\s:]+\\h*:|#).*?\n(?:---|\\.\\.\\.)|\\+\\+\\+\\h*\n.*?\n\\+\\+\\+)\\h*\n");

  private Markdown() {}

  /** Returns the HTML of a text whose lines end in line feeds, without its front matter. */
  static String toHtml(String text) {
    Matcher front = FRONT_MATTER.matcher(text);
    return RENDERER.render(PARSER.parse(front.lookingAt() ? text.substring(front.end()) : text));
  }
}
