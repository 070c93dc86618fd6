package org.lectern.grader.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.catalog.View;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Expression.ColumnName;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.syntax.TableName;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.mysql.syntax.TableSource.Derived;
import org.lectern.grader.mysql.syntax.TableSource.Join;
import org.lectern.grader.mysql.syntax.TableSource.JoinKind;
import org.lectern.grader.mysql.syntax.TableSource.Named;

/** Resolves the tables and joins of one FROM. */
final class FromLowering {
  private static final int MOST_TABLES = 61;

  private final Surroundings surroundings;
  private final Compilation compilation;
  private final Layout layout;
  private final boolean withIds;
  private final int query;
  private final List<Source> sources = new ArrayList<>();

  /** A FROM or a part of one. */
  record From(JoinTree tree, Scope scope) {}

  /** With ids, each stored row brings its id along, for a write to find it by. */
  FromLowering(Surroundings surroundings, Layout layout, boolean withIds) {
    this.surroundings = surroundings;
    this.compilation = surroundings.compilation();
    this.layout = layout;
    this.withIds = withIds;
    this.query = compilation.nextQuery();
  }

  List<Source> sources() {
    return sources;
  }

  /** Without a FROM there is one row, which has no columns. */
  From lower(@Nullable TableSource source) {
    if (source instanceof Join join) {
      return join(join);
    } else if (source instanceof Derived derived) {
      Lowered rows = QueryLowering.table(derived.query(), surroundings, false);
      return derived(
          derived.alias(),
          "",
          rows.asTable(derived.alias(), derived.columns(), derived.span()),
          derived.span());
    } else if (source instanceof Named named) {
      return named(named);
    }
    List<@Nullable Object[]> oneRow = List.<@Nullable Object[]>of(new Object[0]);
    return derived("", "", new Lowered(List.of(), () -> oneRow), Span.NONE);
  }

  static List<ResultColumn> columns(Table table) {
    List<ResultColumn> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      columns.add(new ResultColumn(column.name(), column.type(), column.nullable(), column));
    }
    return columns;
  }

  private From named(Named named) {
    TableName name = named.table();
    Surroundings.CommonTable common =
        name.database() == null
            ? surroundings.commonTables().get(name.name().toLowerCase(Locale.ROOT))
            : null;
    if (common != null) {
      compilation.volatiles += common.varies() ? 1 : 0;
      return derived(named.label(), "", common.query(), named.span());
    } else if (name.database() != null
        && List.of("information_schema", "mysql", "performance_schema", "sys")
            .contains(name.database().toLowerCase(Locale.ROOT))) {
      throw MySqlError.unsupported("queries on the system database " + name.database())
          .at(name.span());
    }
    Relation relation = compilation.catalog.resolve(name, surroundings.database());
    if (relation instanceof Table table) {
      int from = layout.take(table.columns().size() + (withIds ? 1 : 0));
      return add(
          new Source(named.label(), nextBit(named.span()), from, layout.width(), table),
          columns(table),
          named.span());
    }
    return derived(
        named.label(), relation.database(), view((View) relation, named.span()), named.span());
  }

  private Lowered view(View view, Span span) {
    if (compilation.openViews.stream().anyMatch(open -> open == view)) {
      throw MySqlError.invalid(1462, "The view " + view.name() + " is defined in terms of itself.")
          .at(span);
    } else if (compilation.openViews.size() >= MOST_TABLES) {
      throw MySqlError.limit("Views are nested past the limit of " + MOST_TABLES + " levels.")
          .at(span);
    }
    compilation.openViews.add(view);
    try {
      return QueryLowering.table(
              view.query(), Surroundings.outermost(compilation, view.home()), true)
          .asTable(view.name(), view.columns(), span);
    } catch (MySqlError e) {
      if (!List.of(1054, 1146, 1356, 4002).contains(e.number())) {
        throw e;
      }
      throw MySqlError.invalid(
              1356,
              "The view "
                  + view.name()
                  + " uses a table or column that has changed or gone. "
                  + e.sentence())
          .at(span);
    } finally {
      compilation.openViews.remove(compilation.openViews.size() - 1);
    }
  }

  private From derived(String label, String database, Lowered lowered, Span span) {
    int from = layout.take(lowered.columns().size());
    return add(
        new Source(label, database, nextBit(span), from, layout.width(), lowered.rows()),
        lowered.columns(),
        span);
  }

  private long nextBit(Span span) {
    if (sources.size() == MOST_TABLES) {
      throw MySqlError.invalid(1116, "MySQL can join at most " + MOST_TABLES + " tables.").at(span);
    }
    return 1L << sources.size();
  }

  private From add(Source source, List<ResultColumn> columns, Span span) {
    for (Source other : sources) {
      if (other.label().equalsIgnoreCase(source.label())
          && other.database().equals(source.database())) {
        throw MySqlError.invalid(
                1066,
                "Two tables in FROM are called "
                    + source.label()
                    + ". Give each a name of its own with AS.")
            .at(span);
      }
    }
    sources.add(source);
    compilation.sources.add(source);
    source.access.query = query;
    source.access.role = surroundings.role();
    return new From(source, Scope.of(source, columns));
  }

  private From join(Join join) {
    From left = lower(join.left());
    From right = lower(join.right());
    boolean mirrored = join.kind() == JoinKind.RIGHT;
    boolean outer = mirrored || join.kind() == JoinKind.LEFT;
    From kept = mirrored ? right : left;
    From other = mirrored ? left : right;
    Scope otherScope = outer ? other.scope().optional() : other.scope();
    Scope scope = mirrored ? otherScope.beside(kept.scope()) : kept.scope().beside(otherScope);
    List<Condition> on =
        Condition.of(join.on(), new ExpressionLowering(surroundings, scope, Clause.ON));
    if (join.natural() || !join.using().isEmpty()) {
      scope = new Scope(merge(join, kept.scope(), otherScope, on), scope.all());
    }
    return new From(
        outer
            ? new JoinTree.Outer(kept.tree(), other.tree(), on)
            : JoinTree.Inner.of(left.tree(), right.tree(), on),
        scope);
  }

  /** Equates the shared columns, and lists them once, before all the others. */
  private List<Field> merge(Join join, Scope kept, Scope other, List<Condition> on) {
    for (String name : join.using()) {
      ColumnName column = new ColumnName(join.span(), null, null, name);
      if (kept.find(column) == null || other.find(column) == null) {
        throw MySqlError.invalid(
                1054,
                "Unknown column '" + name + "' in USING. Both sides of the join must have it.")
            .at(join.span());
      }
    }
    List<Field> shared = new ArrayList<>();
    List<Field> rest = new ArrayList<>(kept.beside(other).bare());
    for (Field field : kept.bare()) {
      ColumnName column = new ColumnName(join.span(), null, null, field.name());
      boolean listed =
          join.natural() || join.using().stream().anyMatch(field.name()::equalsIgnoreCase);
      Field partner = listed ? other.find(column) : null;
      if (partner != null) {
        shared.add(Objects.requireNonNull(kept.find(column)));
        rest.removeIf(each -> each == field || each == partner);
        on.add(Condition.equal(field, partner, join.span(), compilation.scalars));
      }
    }
    shared.addAll(rest);
    return shared;
  }
}
