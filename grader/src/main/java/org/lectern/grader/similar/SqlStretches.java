package org.lectern.grader.similar;

import static org.lectern.grader.similar.CodeToken.textAt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.similar.CodeToken.Sort;

/**
 * Takes the disguises out of SQL, and cuts it into statements. Tables and columns keep their names.
 */
final class SqlStretches {
  private static final Set<String> OPTIONAL = Set.of("as", "inner", "outer", "asc");
  private static final Set<String> BEFORE_TABLE = Set.of("from", "join", "update");
  private static final Set<String> DECLARING = Set.of("as", "declare", "in", "out", "inout");

  /** Words that can stand where an alias can. */
  private static final Set<String> CLAUSES =
      Set.of(
          ("select with from where on using join inner left right full cross natural group order having limit offset "
                  + "fetch union intersect except set values window for into and or not as asc desc end null distinct by "
                  + "when then else is like between")
              .split(" ", -1));

  private SqlStretches() {}

  static List<List<CodeToken>> of(List<CodeToken> tokens) {
    Set<String> own = new HashSet<>();
    BitSet dropped = new BitSet();
    boolean tables = false;
    for (int i = 0; i < tokens.size(); i++) {
      String text = textAt(tokens, i);
      if (Set.of("from", "select", "where", "group", "order", "set", ";").contains(text)) {
        tables = text.equals("from");
      }
      if (!isName(tokens, i)) {
        continue;
      }
      if (textAt(tokens, i + 1).equals(".")) {
        // A qualifier, which may be an alias, the table's name or nothing.
        dropped.set(i, i + 2);
      } else if (isTableAlias(tokens, i, tables)) {
        dropped.set(i);
      } else if (isDeclared(tokens, i)) {
        own.add(text);
      }
    }
    return statements(tokens, own, dropped);
  }

  private static boolean isTableAlias(List<CodeToken> tokens, int at, boolean inFrom) {
    int table = textAt(tokens, at - 1).equals("as") ? at - 2 : at - 1;
    String before = textAt(tokens, table - 1);
    return (inFrom && textAt(tokens, table).equals(")"))
        || (isName(tokens, table)
            && (BEFORE_TABLE.contains(before) || (inFrom && before.equals(","))));
  }

  /** A column's alias, a common table's name, a variable or a parameter. */
  private static boolean isDeclared(List<CodeToken> tokens, int at) {
    String before = textAt(tokens, at - 1);
    String after = textAt(tokens, at + 1);
    return textAt(tokens, at).startsWith("@")
        || DECLARING.contains(before)
        || (after.equals("as") && textAt(tokens, at + 2).equals("("))
        || ((before.equals(")") || before.equals("end") || isName(tokens, at - 1))
            && (after.equals(",") || after.equals("from")));
  }

  private static boolean isName(List<CodeToken> tokens, int at) {
    return at >= 0 && tokens.get(at).isWord() && !CLAUSES.contains(textAt(tokens, at));
  }

  private static List<List<CodeToken>> statements(
      List<CodeToken> tokens, Set<String> own, BitSet dropped) {
    List<List<CodeToken>> statements = new ArrayList<>();
    List<CodeToken> statement = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      CodeToken token = tokens.get(i);
      if (token.text().equals(";")) {
        statements.add(statement);
        statement = new ArrayList<>();
      } else if (!dropped.get(i) && !OPTIONAL.contains(token.text())) {
        boolean renamable = own.contains(token.text()) && !textAt(tokens, i + 1).equals("(");
        statement.add(token.as(renamable ? Sort.NAME : Sort.WORD));
      }
    }
    statements.add(statement);
    return statements;
  }
}
