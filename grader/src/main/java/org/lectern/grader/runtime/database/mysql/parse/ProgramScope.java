package org.lectern.grader.runtime.database.mysql.parse;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.LocalVariable;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.ConditionValue;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.text.Spelling;

/** The names that a block of a stored program can use. As in MySQL, a variable hides a column. */
final class ProgramScope {
  private final @Nullable ProgramScope outer;
  private final ProgramKind kind;
  private final @Nullable TriggerMoment moment;
  private final Map<String, Integer> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> cursors = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, ConditionValue> conditions =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private int slots;

  /** The outermost scope, which holds the parameters. Only a trigger has a moment. */
  ProgramScope(ProgramKind kind, @Nullable TriggerMoment moment) {
    this.outer = null;
    this.kind = kind;
    this.moment = moment;
  }

  ProgramScope(ProgramScope outer) {
    this.outer = outer;
    this.kind = outer.kind;
    this.moment = outer.moment;
  }

  ProgramKind kind() {
    return kind;
  }

  LocalVariable declareVariable(Span span, String name) {
    int slot = nextSlot();
    put(variables, span, name, slot, outer == null ? 1330 : 1331);
    return new LocalVariable(span, name, slot);
  }

  int declareCursor(Span span, String name) {
    int slot = nextSlot();
    put(cursors, span, name, slot, 1333);
    return slot;
  }

  void declareCondition(Span span, String name, ConditionValue value) {
    put(conditions, span, name, value, 1332);
  }

  /** The variable, or the column of NEW or OLD, that a name means. Else the name itself. */
  Expression resolve(ColumnName name) {
    if (name.table() == null) {
      Integer slot = visible(scope -> scope.variables).get(name.name());
      return slot == null ? name : new LocalVariable(name.span(), name.name(), slot);
    }
    boolean old = name.table().equalsIgnoreCase("OLD");
    if (moment == null
        || name.database() != null
        || !(old || name.table().equalsIgnoreCase("NEW"))) {
      return name;
    } else if (moment.event() == (old ? TriggerMoment.Event.INSERT : TriggerMoment.Event.DELETE)) {
      throw SyntaxAdvice.refuse(
          1363,
          name.span(),
          "A trigger on %s has no %s row. Use %s.%s."
              .formatted(moment.event(), old ? "OLD" : "NEW", old ? "NEW" : "OLD", name.name()));
    }
    return new Expression.TriggerColumn(name.span(), old, name.name());
  }

  boolean hasVariable(String name) {
    return visible(scope -> scope.variables).containsKey(name);
  }

  void checkAssignable(Expression.TriggerColumn column) {
    if (column.old()) {
      throw SyntaxAdvice.refuse(
          1362,
          column.span(),
          "OLD is the row as it was, so it cannot be changed. Set a column of NEW.");
    } else if (moment != null && moment.timing() == TriggerMoment.Timing.AFTER) {
      throw SyntaxAdvice.refuse(
          1362,
          column.span(),
          "The row is already stored in an AFTER trigger. To change NEW, use BEFORE.");
    }
  }

  /** The variable that gets a value, after INTO. */
  LocalVariable variable(Span span, String name) {
    return new LocalVariable(
        span, name, find(scope -> scope.variables, span, name, "variable", 1327));
  }

  int cursor(Span span, String name) {
    return find(scope -> scope.cursors, span, name, "cursor", 1324);
  }

  ConditionValue condition(Span span, String name) {
    ConditionValue value = find(scope -> scope.conditions, span, name, "condition", 1319);
    return new ConditionValue(span, value.kind(), value.text());
  }

  private int nextSlot() {
    return outer == null ? slots++ : outer.nextSlot();
  }

  private <T> Map<String, T> visible(Function<ProgramScope, Map<String, T>> names) {
    Map<String, T> all =
        outer == null ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : outer.visible(names);
    all.putAll(names.apply(this));
    return all;
  }

  private <T> T find(
      Function<ProgramScope, Map<String, T>> names,
      Span span,
      String name,
      String noun,
      int number) {
    Map<String, T> known = visible(names);
    T found = known.get(name);
    if (found == null) {
      throw SyntaxAdvice.refuse(
          number,
          span,
          "There is no %s '%s' here. DECLARE it after BEGIN.%s"
              .formatted(noun, name, Spelling.suggestion(name, known.keySet())));
    }
    return found;
  }

  private static <T> void put(Map<String, T> names, Span span, String name, T value, int number) {
    if (names.putIfAbsent(name, value) != null) {
      throw SyntaxAdvice.refuse(
          number, span, "'" + name + "' is declared twice. Give one of them another name.");
    }
  }
}
