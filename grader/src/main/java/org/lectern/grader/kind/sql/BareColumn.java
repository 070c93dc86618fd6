package org.lectern.grader.kind.sql;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.TableSource;

/**
 * The rule {@code forbid: function on COLUMN}. It finds any expression that computes something from
 * the column, since an index holds only the column's own values.
 */
record BareColumn(String name) {
  private static final Pattern WRITTEN = Pattern.compile("(?i)function on (\\S+)");
  private static final Set<Operator> LOGIC = Set.of(Operator.AND, Operator.OR, Operator.NOT);

  /** Null if the text names another kind of construct. */
  static @Nullable BareColumn named(String typed) {
    Matcher rule = WRITTEN.matcher(typed.strip());
    return rule.matches() ? new BareColumn(rule.group(1)) : null;
  }

  /** The outermost expression around the first use that breaks the rule. */
  Optional<Node> wrappedIn(SqlScript script) {
    Set<String> names = aliases(script);
    return script.nodes().stream().filter(node -> computes(node) && reads(node, names)).findFirst();
  }

  /** The column's name, and those that subqueries give it. */
  private Set<String> aliases(SqlScript script) {
    Set<String> names = new HashSet<>(Set.of(name.toLowerCase(Locale.ROOT)));
    for (int known = 0; known < names.size(); ) {
      known = names.size();
      for (Node node : script.nodes()) {
        if (node instanceof Select.Item item && item.alias() != null) {
          addAlias(item, item.alias(), names);
        } else if (node instanceof Query.CommonTable table) {
          addAliases(table.query(), table.columns(), names);
        } else if (node instanceof TableSource.Derived table) {
          addAliases(table.query(), table.columns(), names);
        }
      }
    }
    return names;
  }

  private static void addAliases(Query query, List<String> columns, Set<String> names) {
    if (query.body() instanceof Select select) {
      for (int i = 0; i < Math.min(columns.size(), select.items().size()); i++) {
        addAlias(select.items().get(i), columns.get(i), names);
      }
    }
  }

  private static void addAlias(Select.Item item, String alias, Set<String> names) {
    if (isNamed(item.expression(), names)) {
      names.add(alias.toLowerCase(Locale.ROOT));
    }
  }

  private static boolean computes(Node node) {
    if (node instanceof Expression.Binary binary) {
      return !binary.operator().isComparison() && !LOGIC.contains(binary.operator());
    } else if (node instanceof Expression.Unary unary) {
      return !LOGIC.contains(unary.operator());
    } else if (node instanceof Expression.Like like) {
      return !(like.pattern() instanceof Expression.Literal pattern
          && pattern.text().matches("(?s)[^%_].*"));
    }
    return node instanceof Expression.Call
        || node instanceof Expression.Cast
        || node instanceof Expression.Case
        || node instanceof Expression.Collate
        || node instanceof Expression.Regexp
        || node instanceof Expression.JsonValue;
  }

  /** A subquery or an aggregate has read the column already, and hands on only its result. */
  private static boolean reads(Node node, Set<String> names) {
    return isNamed(node, names)
        || (!(node instanceof Query || node instanceof Expression.Aggregate)
            && node.children().stream().anyMatch(child -> reads(child, names)));
  }

  private static boolean isNamed(Node node, Set<String> names) {
    return node instanceof Expression.ColumnName column
        && names.contains(column.name().toLowerCase(Locale.ROOT));
  }
}
