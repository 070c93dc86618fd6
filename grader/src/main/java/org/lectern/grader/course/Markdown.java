package org.lectern.grader.course;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ast.LinkRef;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.html.HtmlWriter;
import com.vladsch.flexmark.html.renderer.HeaderIdGenerator;
import com.vladsch.flexmark.html.renderer.NodeRendererContext;
import com.vladsch.flexmark.html.renderer.NodeRenderingHandler;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Markdown as GitHub shows it: tables, maths, anchors on headings, and notes such as {@code
 * [!TIP]}.
 */
public final class Markdown {
  /** Text from a web page has no-break spaces, after which a heading or a list would not start. */
  private static final Pattern PASTED_SPACE =
      Pattern.compile("(?m)^( *(?:#{1,6}|[-*+>]|\\d+\\.))\\u00A0");

  private static final Pattern NOTE = Pattern.compile("\\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)]");
  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(
              Parser.EXTENSIONS, List.of(TablesExtension.create(), StrikethroughExtension.create()))
          .toImmutable();
  private static final Parser PARSER =
      Parser.builder(OPTIONS).customInlineParserExtensionFactory(new Maths.Dollars()).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder(OPTIONS)
          .nodeRendererFactory(
              options ->
                  () ->
                      Set.of(
                          new NodeRenderingHandler<>(Heading.class, Markdown::heading),
                          new NodeRenderingHandler<>(
                              Maths.class, (maths, context, html) -> maths.render(html)),
                          new NodeRenderingHandler<>(Code.class, Markdown::code),
                          new NodeRenderingHandler<>(BlockQuote.class, Markdown::quote)))
          .build();

  private Markdown() {}

  /** The addresses that a text links to or shows. */
  public static List<String> links(String markdown) {
    return all(parse(markdown), InlineLinkNode.class).stream()
        .map(link -> link.getUrl().toString())
        .toList();
  }

  static Document parse(String markdown) {
    Document document = PARSER.parse(PASTED_SPACE.matcher(markdown).replaceAll("$1 "));
    all(document, FencedCodeBlock.class).forEach(Maths::replace);
    new HeaderIdGenerator().generateIds(document);
    return document;
  }

  static String html(String markdown) {
    return RENDERER.render(parse(markdown));
  }

  /**
   * Takes one block out of its document and renders it. Flexmark draws links only in a document.
   */
  static String html(Node block) {
    Document alone = new Document(block.getDocument(), block.getDocument().getChars());
    alone.appendChild(block);
    return RENDERER.render(alone);
  }

  static <T extends Node> List<T> all(Node root, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Node node : root.getDescendants()) {
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
    }
    return found;
  }

  /** In a table, a bar is escaped even in code. */
  private static void code(Code code, NodeRendererContext context, HtmlWriter html) {
    if (code.getAncestorOfType(TableCell.class) == null) {
      context.delegateRender();
    } else {
      html.tag("code").text(code.getText().toString().strip().replace("\\|", "|")).closeTag("code");
    }
  }

  private static void heading(Heading heading, NodeRendererContext context, HtmlWriter html) {
    String tag = "h" + heading.getLevel();
    html.attr("id", heading.getAnchorRefId()).withAttr().tag(tag);
    context.renderChildren(heading);
    html.attr("class", "anchor")
        .attr("href", "#" + heading.getAnchorRefId())
        .attr("aria-label", "Link to this section");
    html.withAttr().tag("a").closeTag("a").closeTag(tag).line();
  }

  private static void quote(BlockQuote quote, NodeRendererContext context, HtmlWriter html) {
    if (quote.getFirstChild() instanceof Paragraph first
        && first.getFirstChild() instanceof LinkRef label
        && NOTE.matcher(label.getChars()).matches()) {
      html.attr(
          "class",
          "note note-" + label.getReference().toString().substring(1).toLowerCase(Locale.ROOT));
      label.unlink();
    }
    html.withAttr().tag("blockquote").line();
    context.renderChildren(quote);
    html.closeTag("blockquote").line();
  }
}
