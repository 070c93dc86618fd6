package org.lectern.grader.runtime.database.derby.tree;

import java.util.List;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.StringProvider;
import net.sf.jsqlparser.parser.TokenMgrException;
import net.sf.jsqlparser.parser.feature.Feature;

/**
 * JSqlParser, which gives up after a fixed amount of work. Its time grows exponentially with nested
 * parentheses, and its own remedy is a thread with a timer, whose outcome would depend on load.
 */
final class BoundedParser extends CCJSqlParser {
  private static final int MOST_TERMS = 3000;
  private static final int MOST_STEPS = 20_000;

  private int steps;

  /** One of the library's rules. */
  interface Rule<T> {
    T read(CCJSqlParser parser) throws ParseException;
  }

  private BoundedParser(String text) {
    super(new StringProvider(text));
  }

  /** Reads plain terms, or throws UnreadableSql. */
  static <T> T read(List<Term> terms, Rule<T> rule) {
    if (terms.isEmpty() || terms.size() > MOST_TERMS) {
      throw new UnreadableSql();
    }
    try {
      return rule.read(
          new BoundedParser(PlainTerms.text(terms) + " ").withAllowComplexParsing(true));
    } catch (ParseException | TokenMgrException | StackOverflowError e) {
      throw new UnreadableSql();
    }
  }

  /** The library asks for a setting whenever it looks ahead into a nested expression. */
  @Override
  public boolean getAsBoolean(Feature feature) {
    if (++steps > MOST_STEPS) {
      throw new UnreadableSql();
    }
    return super.getAsBoolean(feature);
  }

  /** The usual message costs a second pass over everything that was tried. */
  @Override
  public ParseException generateParseException() {
    return new ParseException();
  }
}
