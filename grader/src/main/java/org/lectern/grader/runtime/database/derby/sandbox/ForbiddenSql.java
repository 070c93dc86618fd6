package org.lectern.grader.runtime.database.derby.sandbox;

import static org.lectern.grader.runtime.database.derby.sandbox.DerbyInternals.get;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.apache.derby.catalog.types.SynonymAliasInfo;
import org.apache.derby.impl.sql.compile.TableName;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;

/** Finds, in Derby's own tree of a statement, anything that could reach outside the database. */
final class ForbiddenSql {
  private static final String TREE_PACKAGE = TableName.class.getPackageName();
  private static final Set<String> SHUT_SCHEMAS =
      Set.of("SYSCS_UTIL", "SYSCS_DIAG", "SQLJ", PrivateDatabase.OWNER);

  /** Derby writes the last one itself, when it checks a deferred constraint. */
  private static final Set<String> HARMLESS_OVERRIDES =
      Set.of("index", "constraint", "joinStrategy", "joinOrder", "validateCheckConstraint");

  private static final String JAVA = "A Java class or method in SQL";
  private static final String OVERRIDE = "This optimizer override";
  private static final String ONLY_JOINS = "You may choose an index, a join order and a strategy.";

  private static final ClassValue<List<Field>> REFERENCES =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> node) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> type = node; isInTree(type); type = type.getSuperclass()) {
            Arrays.stream(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .filter(field -> !field.getType().isPrimitive() && field.getType() != String.class)
                .forEach(fields::add);
          }
          fields.forEach(field -> field.setAccessible(true));
          return fields;
        }
      };

  private ForbiddenSql() {}

  /** Follows every field of every node, and throws a SqlError for the first that is forbidden. */
  static void check(Object statement, String currentSchema) {
    if (!statement.getClass().getSimpleName().equals("SetSchemaNode")) {
      checkSchema(currentSchema);
    }
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(statement));
    while (!waiting.isEmpty()) {
      Object next = waiting.pop();
      if (next instanceof Properties overrides) {
        if (!HARMLESS_OVERRIDES.containsAll(overrides.keySet())) {
          throw refusal(OVERRIDE, ONLY_JOINS);
        }
      } else if (next instanceof Collection<?> items) {
        items.forEach(item -> add(item, waiting));
      } else if (next instanceof Object[] items) {
        add(Arrays.asList(items), waiting);
      } else if (isInTree(next.getClass()) && seen.add(next)) {
        checkNode(next);
        REFERENCES.get(next.getClass()).forEach(field -> add(get(next, field), waiting));
      }
    }
  }

  private static void add(@Nullable Object part, Deque<Object> waiting) {
    if (part != null) {
      waiting.add(part);
    }
  }

  private static boolean isInTree(Class<?> type) {
    return type.getPackageName().equals(TREE_PACKAGE);
  }

  private static void checkNode(Object node) {
    switch (node.getClass().getSimpleName()) {
      case "CreateAliasNode" -> {
        if (!(get(node, "aliasInfo") instanceof SynonymAliasInfo synonym)) {
          throw refusal(
              "Creating a function, procedure, type or aggregate",
              "In Derby these are written in Java, and SQL may not run Java. Use a view or a trigger.");
        }
        checkSchema(synonym.getSynonymSchema());
      }
      case "CallStatementNode", "ExecSPSNode" ->
          throw refusal(
              "Calling a procedure",
              "Derby's procedures run Java: they import, export, back up and change the system.");
      case "NewInvocationNode",
          "NonStaticMethodCallNode",
          "StaticClassFieldReferenceNode",
          "GetCurrentConnectionNode" ->
          throw refusal(JAVA, "Use SQL's own functions.");
      case "FromVTI" -> throw refusal("A table function", "It would run Java. Use a subquery.");
      case "StaticMethodCallNode" -> checkFunction((TableName) get(node, "procedureName"));
      case "TableName" -> checkSchema(((TableName) node).getSchemaName());
      case "SetSchemaNode", "CreateSchemaNode" -> checkSchema(get(node, "name"));
      case "DropSchemaNode" -> checkSchema(get(node, "schemaName"));
      case "UnaryOperatorNode", "BinaryOperatorNode" -> {
        if (get(node, "operator") instanceof String operator && operator.startsWith("xml")) {
          throw refusal("An XML operator", "XML's entities can read files. Keep XML as text.");
        }
      }
      case "SelectNode" -> {
        if (get(node, "overridingPlan") != null) {
          throw refusal(OVERRIDE, ONLY_JOINS);
        }
      }
      default -> {}
    }
  }

  private static void checkFunction(@Nullable TableName name) {
    if (name == null) {
      throw refusal(JAVA, "Use SQL's own functions.");
    } else if (name.getTableName().startsWith("SYSCS_") || "SYSIBM".equals(name.getSchemaName())) {
      throw refusal("The system function " + name.getTableName(), "Use SQL's own functions.");
    }
  }

  private static void checkSchema(@Nullable Object schema) {
    if (schema != null && SHUT_SCHEMAS.contains(schema)) {
      throw refusal("The schema " + schema, "It belongs to the system. Your tables are in APP.");
    }
  }

  private static SqlError refusal(String what, String why) {
    return SqlError.invalid("42502", what + " is not allowed here. " + why);
  }
}
