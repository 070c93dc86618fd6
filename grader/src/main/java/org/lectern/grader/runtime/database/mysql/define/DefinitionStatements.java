package org.lectern.grader.runtime.database.mysql.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.DeclaredType;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.value.Collation;

/** Runs the statements that change the catalog. */
public record DefinitionStatements(SessionState state, QueryCompiler compiler) {
  /** Returns the count that ROW_COUNT() gives afterwards. */
  public long run(Definition definition) {
    if (definition instanceof Definition.CreateTable create) {
      return new TableCreator(state, compiler).create(create);
    } else if (definition instanceof Definition.CreateDatabase create) {
      return createDatabase(create);
    } else if (definition instanceof Definition.AlterDatabase alter) {
      return alterDatabase(alter);
    } else if (definition instanceof Definition.DropDatabase drop) {
      return new DropStatements(state).dropDatabase(drop);
    } else if (definition instanceof Definition.AlterTable alter) {
      return new TableAlterer(state, state.table(alter.table())).alter(alter.alterations());
    } else if (definition instanceof Definition.DropTable drop) {
      new DropStatements(state).dropTables(drop);
    } else if (definition instanceof Definition.DropView drop) {
      new DropStatements(state).dropViews(drop);
    } else if (definition instanceof Definition.Truncate truncate) {
      new DropStatements(state).truncate(truncate.table());
    } else if (definition instanceof Definition.RenameTable rename) {
      allOrNothing(() -> rename(rename));
    } else {
      allOrNothing(() -> createView((Definition.CreateView) definition));
    }
    return 0;
  }

  private void allOrNothing(Runnable change) {
    Catalog before = state.catalog();
    try {
      change.run();
    } catch (SqlError refused) {
      state.setCatalog(before);
      throw refused;
    }
  }

  private void rename(Definition.RenameTable rename) {
    for (int i = 0; i < rename.from().size(); i++) {
      new TableRenamer(state).rename(state.resolve(rename.from().get(i)), rename.to().get(i));
    }
  }

  private long createDatabase(Definition.CreateDatabase create) {
    String name = NameRules.normalized(create.name(), 1102);
    if (state.catalog().database(name).isPresent() || DatabaseDefinition.isSystemDatabase(name)) {
      state.refuseUnless(
          create.ifNotExists(),
          SqlError.invalid(1007, "There is already a database '" + name + "'."));
      return 0;
    }
    List<DatabaseDefinition> all = new ArrayList<>(state.catalog().databases());
    String charset = create.options().get("CHARSET");
    Collation collation =
        DeclaredType.collation(
            charset,
            create.options().get("COLLATE"),
            state.variant().defaultCollation(),
            state.variant());
    all.add(new DatabaseDefinition(name, collation));
    state.setCatalog(state.catalog().withDatabases(all));
    return 1;
  }

  private long alterDatabase(Definition.AlterDatabase alter) {
    DatabaseDefinition old = state.database(alter.name());
    DatabaseDefinition changed =
        new DatabaseDefinition(
            old.name(),
            DeclaredType.collation(
                alter.options().get("CHARSET"),
                alter.options().get("COLLATE"),
                old.collation(),
                state.variant()));
    state.setCatalog(
        state
            .catalog()
            .withDatabases(
                state.catalog().databases().stream()
                    .map(each -> each.equals(old) ? changed : each)
                    .toList()));
    return 1;
  }

  private void createView(Definition.CreateView create) {
    String database = state.database(create.view().database()).name();
    String name = NameRules.normalized(create.view().name(), 1103);
    Relation old =
        create.mustExist()
            ? state.resolve(create.view())
            : state.catalog().find(database, name).orElse(null);
    if (old != null && !create.orReplace() && !create.mustExist()) {
      state.refuseUnless(create.ifNotExists(), TableCreator.exists(create.view()));
      return;
    }
    if (old instanceof TableDefinition) {
      throw SqlError.invalid(1347, "'" + name + "' is a table, not a view.")
          .at(create.view().span());
    }
    // A dump has named the columns already, and the view's tables may have changed since.
    boolean asItWas = state.isRestoring();
    ViewDefinition view =
        new ViewDefinition(
            database,
            name,
            asItWas ? create.columns() : checkedColumns(create, old),
            asItWas ? create.query() : withoutStars(create.query()),
            Objects.requireNonNullElse(state.environment().database(), database),
            create.checkOption());
    if (create.checkOption() && !view.isWritable()) {
      throw SqlError.invalid(1368, "WITH CHECK OPTION needs a view whose rows can be changed.");
    }
    state.setCatalog(
        old == null ? state.catalog().with(view) : state.catalog().replacing(old, view));
  }

  private List<String> checkedColumns(Definition.CreateView create, @Nullable Relation replaced) {
    checkSources(create.query(), replaced);
    List<String> headings = headings(create.query());
    List<String> columns = create.columns().isEmpty() ? headings : create.columns();
    if (columns.size() != headings.size()) {
      throw SqlError.invalid(
          1353,
          "The view names %s column(s), but its query has %s."
              .formatted(columns.size(), headings.size()));
    }
    NameRules.checkDistinct(columns);
    return columns;
  }

  private List<String> headings(Query query) {
    return compiler.columnsOfView(query).stream().map(ResultColumn::name).toList();
  }

  private void checkSources(Query query, @Nullable Relation replaced) {
    query.walk(
        node -> {
          if (node instanceof Expression.UserVariable
              || node instanceof Expression.Parameter
              || node instanceof Expression.VariableAssignment) {
            throw SqlError.invalid(1351, "A view cannot use a variable or a parameter.")
                .at(node.span());
          }
          if (node instanceof TableSource.Named named) {
            Relation source = state.find(named.table());
            if (source instanceof TableDefinition table && table.temporary()) {
              throw SqlError.invalid(1352, "A view cannot use a temporary table.").at(node.span());
            }
            if (source != null && source == replaced) {
              throw SqlError.invalid(1146, "A view cannot be made from itself.").at(node.span());
            }
          }
        });
  }

  /** Expands each *, because a view keeps the columns that it had when it was created. */
  private Query withoutStars(Query query) {
    if (!(query.body() instanceof Select select)) {
      return query;
    }
    List<Select.Item> items = new ArrayList<>();
    for (Select.Item item : select.items()) {
      if (item.expression() instanceof Expression.Star star) {
        Select alone =
            new Select(
                select.span(),
                false,
                false,
                List.of(item),
                select.from(),
                null,
                List.of(),
                false,
                null,
                List.of());
        List<String> names =
            headings(
                new Query(
                    query.span(),
                    query.with(),
                    query.recursive(),
                    alone,
                    List.of(),
                    null,
                    List.of()));
        if (Set.copyOf(names).size() < names.size()) {
          return query;
        }
        for (String name : names) {
          ColumnName column = new ColumnName(star.span(), null, star.table(), name);
          items.add(new Select.Item(item.span(), column, name));
        }
      } else {
        items.add(item);
      }
    }
    return query.withItems(items);
  }
}
