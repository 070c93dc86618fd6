package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.PartitionFinder;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TableSource.Derived;
import org.lectern.grader.runtime.database.syntax.TableSource.Join;
import org.lectern.grader.runtime.database.syntax.TableSource.JoinKind;
import org.lectern.grader.runtime.database.syntax.TableSource.Named;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Resolves the tables and joins of one FROM. */
final class FromLowering {
  private static final int MOST_TABLES = 61;

  private final OuterScope outerScope;
  private final Compilation compilation;
  private final SlotLayout layout;
  private final boolean withIds;
  private final int query;
  private final List<FromTable> sources = new ArrayList<>();

  /** A FROM or a part of one. */
  record From(JoinTree tree, FromScope scope) {}

  /** With {@code withIds}, each stored row includes its id, which UPDATE and DELETE need. */
  FromLowering(OuterScope outerScope, SlotLayout layout, boolean withIds) {
    this.outerScope = outerScope;
    this.compilation = outerScope.compilation();
    this.layout = layout;
    this.withIds = withIds;
    this.query = compilation.nextQuery();
  }

  List<FromTable> sources() {
    return sources;
  }

  /** Without a FROM there is one row, which has no columns. */
  From lower(@Nullable TableSource source) {
    if (source instanceof Join join) {
      return join(LateralTable.regrouped(join));
    } else if (source != null && LateralTable.is(source)) {
      return lateral(LateralTable.of(source, outerScope, FromScope.EMPTY), source.span());
    } else if (source instanceof Derived derived) {
      LoweredQuery rows = QueryLowering.table(derived.query(), outerScope, false);
      return derived(
          derived.alias(),
          "",
          rows.asTable(derived.alias(), derived.columns(), derived.span()),
          derived.span());
    } else if (source instanceof Named named) {
      return named(named);
    }
    List<@Nullable Object[]> oneRow = List.<@Nullable Object[]>of(new Object[0]);
    return derived("", "", new LoweredQuery(List.of(), () -> oneRow), Span.NONE);
  }

  static List<ResultColumn> columns(TableDefinition table) {
    List<ResultColumn> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      columns.add(new ResultColumn(column.name(), column.type(), column.nullable(), column));
    }
    return columns;
  }

  private From named(Named named) {
    TableName name = named.table();
    OuterScope.CommonTable common =
        name.database() == null
            ? outerScope.commonTables().get(name.name().toLowerCase(Locale.ROOT))
            : null;
    if (common != null) {
      compilation.volatiles += common.varies() ? 1 : 0;
      return derived(named.label(), "", common.query().get(), named.span());
    } else if (SystemTables.DATABASE.equalsIgnoreCase(
        name.database() == null ? outerScope.database() : name.database())) {
      SystemTables system = compilation.systemTables;
      PlanStep rows = () -> system.rows(name.name());
      return derived(
          named.label(),
          SystemTables.DATABASE,
          new LoweredQuery(system.columns(name.name()), rows.cached(compilation.work)),
          named.span());
    } else if (name.database() != null && DatabaseDefinition.isSystemDatabase(name.database())) {
      throw SqlError.unsupported("queries on the system database " + name.database())
          .at(name.span());
    }
    Relation relation = compilation.catalog.resolve(name, outerScope.database());
    if (relation instanceof TableDefinition table && !named.partitions().isEmpty()) {
      return derived(
          named.label(), table.database(), partitions(table, named.partitions()), named.span());
    } else if (relation instanceof TableDefinition table) {
      int from = layout.take(table.columns().size() + (withIds ? 1 : 0));
      return add(
          new FromTable(named.label(), nextBit(named.span()), from, layout.width(), table),
          columns(table),
          named.span());
    }
    return derived(
        named.label(),
        relation.database(),
        view((ViewDefinition) relation, named.span()),
        named.span());
  }

  /** With no table before it, it is a derived table like any other. */
  private From lateral(LateralTable table, Span span) {
    return derived(
        table.label(),
        "",
        new LoweredQuery(table.columns(), () -> table.rows().apply(new Object[0])),
        span);
  }

  private LoweredQuery partitions(TableDefinition table, List<String> names) {
    if (withIds) {
      throw SqlError.unsupported("a write to the listed partitions of a table");
    }
    Predicate<@Nullable Object[]> listed =
        new PartitionFinder(table, compilation.environment).within(names);
    PlanStep all = () -> compilation.storage.rows(table);
    Scalar test = Scalar.varying(Type.BOOLEAN, row -> Values.of(listed.test(row)));
    return new LoweredQuery(columns(table), all.where(List.of(test), compilation.work));
  }

  private LoweredQuery view(ViewDefinition view, Span span) {
    if (compilation.openViews.stream().anyMatch(open -> open == view)) {
      throw SqlError.invalid(1462, "The view " + view.name() + " is defined in terms of itself.")
          .at(span);
    } else if (compilation.openViews.size() >= MOST_TABLES) {
      throw SqlError.limit("Views are nested past the limit of " + MOST_TABLES + " levels.")
          .at(span);
    }
    compilation.openViews.add(view);
    try {
      return QueryLowering.table(view.query(), OuterScope.outermost(compilation, view.home()), true)
          .asTable(view.name(), view.columns(), span);
    } catch (SqlError e) {
      if (!List.of(1054, 1146, 1305, 1356, 4002).contains(e.number())) {
        throw e;
      }
      throw SqlError.invalid(
              1356,
              "The view "
                  + view.name()
                  + " uses a table, column or function that has changed or gone. "
                  + e.sentence())
          .at(span);
    } finally {
      compilation.openViews.remove(compilation.openViews.size() - 1);
    }
  }

  private From derived(String label, String database, LoweredQuery lowered, Span span) {
    int from = layout.take(lowered.columns().size());
    return add(
        new FromTable(label, database, nextBit(span), from, layout.width(), lowered.rows()),
        lowered.columns(),
        span);
  }

  private long nextBit(Span span) {
    if (sources.size() == MOST_TABLES) {
      throw SqlError.invalid(1116, "MySQL can join at most " + MOST_TABLES + " tables.").at(span);
    }
    return 1L << sources.size();
  }

  private From add(FromTable source, List<ResultColumn> columns, Span span) {
    for (FromTable other : sources) {
      if (other.label().equalsIgnoreCase(source.label())
          && other.database().equals(source.database())) {
        throw SqlError.invalid(
                1066,
                "Two tables in FROM are called "
                    + source.label()
                    + ". Give each a name of its own with AS.")
            .at(span);
      }
    }
    sources.add(source);
    compilation.sources.add(source);
    source.access().query = query;
    source.access().role = outerScope.role();
    return new From(source, FromScope.of(source, columns));
  }

  private From join(Join join) {
    From left = lower(join.left());
    boolean mirrored = join.kind() == JoinKind.RIGHT;
    LateralTable lateral =
        !mirrored && LateralTable.is(join.right())
            ? LateralTable.of(join.right(), outerScope, left.scope())
            : null;
    From right = lateral == null ? lower(join.right()) : lateral(lateral, join.right().span());
    boolean outer = join.isOuter();
    From kept = mirrored ? right : left;
    From other = mirrored ? left : right;
    FromScope otherScope = outer ? other.scope().optional() : other.scope();
    FromScope scope = mirrored ? otherScope.beside(kept.scope()) : kept.scope().beside(otherScope);
    List<Conjunct> on =
        Conjunct.of(join.on(), new ExpressionLowering(outerScope, scope, Clause.ON));
    if (join.natural() || !join.using().isEmpty()) {
      scope = new FromScope(merge(join, kept.scope(), otherScope, on), scope.all());
    }
    if (lateral != null) {
      return new From(new JoinTree.Lateral(left.tree(), right.tree(), lateral, on, outer), scope);
    }
    return new From(
        outer
            ? new JoinTree.Outer(kept.tree(), other.tree(), on)
            : JoinTree.Inner.of(left.tree(), right.tree(), on),
        scope);
  }

  /** Equates the shared columns, and lists them once, before all the others. */
  private List<FromColumn> merge(Join join, FromScope kept, FromScope other, List<Conjunct> on) {
    for (String name : join.using()) {
      ColumnName column = new ColumnName(join.span(), null, null, name);
      if (kept.find(column) == null || other.find(column) == null) {
        throw SqlError.invalid(
                1054,
                "Unknown column '" + name + "' in USING. Both sides of the join must have it.")
            .at(join.span());
      }
    }
    List<FromColumn> shared = new ArrayList<>();
    List<FromColumn> rest = new ArrayList<>(kept.beside(other).bare());
    for (FromColumn field : kept.bare()) {
      ColumnName column = new ColumnName(join.span(), null, null, field.name());
      boolean listed =
          join.natural() || join.using().stream().anyMatch(field.name()::equalsIgnoreCase);
      FromColumn partner = listed ? other.find(column) : null;
      if (partner != null) {
        shared.add(Objects.requireNonNull(kept.find(column)));
        rest.removeIf(each -> each == field || each == partner);
        on.add(Conjunct.equal(field, partner, join.span(), compilation.scalars));
      }
    }
    shared.addAll(rest);
    return shared;
  }
}
