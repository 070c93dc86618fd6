package org.lectern.grader.course;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ext.tables.TableRow;
import com.vladsch.flexmark.html.HtmlWriter;
import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.InlineParserExtension;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.LightInlineParser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * TeX in Markdown, marked as on GitHub. It becomes a {@code <tex-math>} element, which the site's
 * script typesets.
 */
final class Maths extends Node {
  private static final String TEX = "(?:[^$`\\\\]|\\\\.)++";
  private static final String STARTS_A_WORD = "(?<![^\\s(\\[*_~|])";

  /** A dollar that goes on into a price, a name or a placeholder closes nothing. */
  private static final String ENDS_A_WORD = "(?![\\p{L}\\p{N}{$]|_\\p{L})";

  private static final Pattern DELIMITED =
      Pattern.compile(
          String.join(
              "|",
              "\\$`([^`]+)`\\$",
              "(?ms:^\\$\\$(" + TEX + ")\\$\\$)",
              STARTS_A_WORD + "\\$\\$(?!\\s)(" + TEX + ")(?<!\\s)\\$\\$" + ENDS_A_WORD,
              STARTS_A_WORD + "\\$(?!\\s)((?:[^$`\\\\\\n]|\\\\.)++)(?<!\\s)\\$" + ENDS_A_WORD));

  private final String tex;
  private final boolean display;

  private Maths(BasedSequence written, String tex, boolean display) {
    super(written);
    this.tex = tex.strip();
    this.display = display;
  }

  /** Puts maths in place of a code block that is marked {@code math}. */
  static void replace(FencedCodeBlock fence) {
    if (fence.getInfo().toString().equals("math")) {
      fence.insertBefore(new Maths(fence.getChars(), fence.getContentChars().toString(), true));
      fence.unlink();
    }
  }

  void render(HtmlWriter html) {
    html.raw(display ? "<tex-math class=\"display\">" : "<tex-math>").text(tex).raw("</tex-math>");
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }

  /** Looks for maths at each dollar sign outside code. */
  static final class Dollars implements InlineParserExtensionFactory, InlineParserExtension {
    @Override
    public boolean parse(LightInlineParser parser) {
      BasedSequence input = parser.getInput();
      Matcher maths =
          DELIMITED
              .matcher(input)
              .region(parser.getIndex(), input.length())
              .useTransparentBounds(true)
              .useAnchoringBounds(false);
      if (!maths.lookingAt()) {
        return false;
      }
      int form = 1;
      while (maths.group(form) == null) {
        form++;
      }
      String tex = maths.group(form);
      // A row is parsed before it is cut into cells.
      boolean inTable = parser.getBlock() instanceof TableRow;
      if (inTable && tex.replace("\\|", "").contains("|")) {
        return false;
      }
      parser.flushTextNode();
      parser
          .getBlock()
          .appendChild(
              new Maths(
                  input.subSequence(maths.start(), maths.end()),
                  inTable ? tex.replace("\\|", "|") : tex,
                  form == 2 || form == 3));
      parser.setIndex(maths.end());
      return true;
    }

    @Override
    public CharSequence getCharacters() {
      return "$";
    }

    @Override
    public InlineParserExtension apply(LightInlineParser parser) {
      return this;
    }

    @Override
    public void finalizeDocument(InlineParser parser) {}

    @Override
    public void finalizeBlock(InlineParser parser) {}

    @Override
    public @Nullable Set<Class<?>> getAfterDependents() {
      return null;
    }

    @Override
    public @Nullable Set<Class<?>> getBeforeDependents() {
      return null;
    }

    @Override
    public boolean affectsGlobalScope() {
      return false;
    }
  }
}
