package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Aggregates;
import org.lectern.grader.runtime.database.mysql.function.Aggregation;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.plan.RowSorter;
import org.lectern.grader.runtime.database.mysql.plan.WindowFrame;
import org.lectern.grader.runtime.database.mysql.plan.WindowFunction;
import org.lectern.grader.runtime.database.mysql.plan.WindowStep;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Binary;
import org.lectern.grader.runtime.database.syntax.Expression.Interval;
import org.lectern.grader.runtime.database.syntax.Expression.Parameter;
import org.lectern.grader.runtime.database.syntax.Expression.WindowCall;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Window;
import org.lectern.grader.runtime.database.value.CommonType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Collects the window functions of one SELECT, and gives each a slot in its rows. */
final class WindowLowering {
  private final Compilation compilation;
  private final SlotLayout layout;
  private final Map<String, Window> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Pending> calls = new ArrayList<>();

  /** A window's keys may use aliases that come later, so they wait for the whole select list. */
  private record Pending(Window window, Function<WindowFrame, WindowFunction> function, int slot) {
    String sortText() {
      return Node.all(window.partitionBy(), window.orderBy()).stream()
          .map(key -> key.span().text().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining(","));
    }
  }

  WindowLowering(Select select, Compilation compilation, SlotLayout layout) {
    this.compilation = compilation;
    this.layout = layout;
    for (Select.NamedWindow each : select.windows()) {
      if (named.put(each.name(), complete(each.window())) != null) {
        throw SqlError.invalid(4010, "Two windows are called " + each.name() + ".").at(each.span());
      }
    }
  }

  int count() {
    return calls.size();
  }

  Scalar lower(WindowCall call, ExpressionLowering inside) {
    Function<WindowFrame, WindowFunction> function =
        function(call.name(), inside.lowerAll(call.arguments()));
    int slot = layout.take(1);
    calls.add(new Pending(complete(call.window()), function, slot));
    Type type = function.apply(WindowFrame.DEFAULT).type();
    if (call.name().matches("PERCENT_RANK|CUME_DIST")) {
      type = compilation.environment.real(type.scale());
    }
    // MySQL keeps the values in a temporary table, so they have no hidden digits to compare.
    Scalar value = Scalar.column(slot, type);
    return compilation.environment.has(ServerDifference.HIDDEN_DIGITS_COMPARED)
        ? LoweredQuery.rounded(value)
        : value;
  }

  /** The keys of all windows' PARTITION BY and ORDER BY. */
  List<Expression> keys() {
    return calls.stream()
        .map(Pending::window)
        .flatMap(
            window ->
                Stream.concat(
                    window.partitionBy().stream(),
                    window.orderBy().stream().map(OrderKey::expression)))
        .toList();
  }

  private Scalar key(Expression key, ExpressionLowering lowering) {
    if (!compilation.environment.has(ServerDifference.NARROW_ALIAS_SCOPE)) {
      return lowering.lower(key);
    }
    if (key instanceof Expression.Literal number
        && number.kind() == Expression.Literal.Kind.INTEGER) {
      throw SqlError.invalid(
              3592, "A window cannot name a column by its position. Write the column itself.")
          .at(key.span());
    }
    return (key instanceof Expression.ColumnName ? lowering.withoutAliases() : lowering).lower(key);
  }

  /**
   * Lowers the windows' keys, which may add aggregates, and returns a function that adds their
   * steps. The rows are left in the order of the first window on MariaDB, and of the last on MySQL.
   */
  Function<PlanStep, PlanStep> steps(ExpressionLowering keys) {
    Function<PlanStep, PlanStep> steps = rows -> rows;
    boolean unstable = compilation.environment.has(ServerDifference.UNSTABLE_SORT);
    List<Pending> inOrder = new ArrayList<>(calls);
    if (unstable) {
      // MySQL sorts once for all the windows that have the same keys.
      List<String> sorts = calls.stream().map(Pending::sortText).toList();
      inOrder.sort(Comparator.comparingInt(call -> sorts.indexOf(call.sortText())));
    } else {
      Collections.reverse(inOrder);
    }
    String sortedBy = "";
    for (Pending call : inOrder) {
      Window window = call.window();
      RowSorter partitionBy =
          new RowSorter(
              window.partitionBy().stream().map(key -> key(key, keys)).toList(),
              Collections.nCopies(window.partitionBy().size(), false));
      RowSorter orderBy =
          new RowSorter(
              window.orderBy().stream().map(key -> key(key.expression(), keys)).toList(),
              SelectList.directions(window.orderBy()));
      WindowFunction function = call.function().apply(frame(window.frame(), orderBy, keys));
      int slot = call.slot();
      if (unstable && !call.sortText().equals(sortedBy)) {
        RowSorter both =
            new RowSorter(
                Stream.concat(partitionBy.keys().stream(), orderBy.keys().stream()).toList(),
                Stream.concat(partitionBy.descending().stream(), orderBy.descending().stream())
                    .toList());
        steps = steps.andThen(rows -> both.withMySqlTies(false).shuffling(rows, compilation.work));
        sortedBy = call.sortText();
      }
      steps =
          steps.andThen(
              rows -> new WindowStep(rows, partitionBy, orderBy, function, slot, compilation.work));
    }
    return steps;
  }

  private Function<WindowFrame, WindowFunction> function(String name, List<Scalar> arguments) {
    Scalar one = Scalar.of(1L, Type.BIGINT);
    return switch (name) {
      case "ROW_NUMBER", "RANK", "DENSE_RANK", "PERCENT_RANK", "CUME_DIST" ->
          frame -> WindowFunction.ranking(name);
      case "NTILE" -> frame -> WindowFunction.buckets(arguments.get(0));
      case "MEDIAN" -> frame -> WindowFunction.median(arguments.get(0));
      case "FIRST_VALUE" -> frame -> WindowFunction.nth(arguments.get(0), one, frame);
      case "NTH_VALUE" -> frame -> WindowFunction.nth(arguments.get(0), arguments.get(1), frame);
      case "LAST_VALUE" -> frame -> WindowFunction.nth(arguments.get(0), null, frame);
      case "LAG", "LEAD" -> {
        Scalar otherwise = arguments.size() > 2 ? arguments.get(2) : Scalar.NULL;
        Type type = CommonType.of(arguments.get(0).type(), otherwise.type());
        yield frame ->
            WindowFunction.neighbour(
                arguments.get(0).as(type),
                arguments.size() > 1 ? arguments.get(1) : one,
                name.equals("LAG") ? -1 : 1,
                otherwise.as(type));
      }
      default -> {
        Aggregation aggregation =
            new Aggregates(compilation.environment).compile(name, false, arguments);
        yield frame -> WindowFunction.aggregate(aggregation, frame, compilation.work);
      }
    };
  }

  /** Fills in what a window inherits from the one that it names. */
  private Window complete(Window window) {
    if (window.base() == null) {
      return window;
    }
    Window base = named.get(window.base());
    if (base == null) {
      throw SqlError.invalid(
              4009,
              "No window is called "
                  + window.base()
                  + ". Define it in a WINDOW clause, or put the window in brackets after OVER.")
          .at(window.span());
    }
    boolean adds = !window.orderBy().isEmpty() || window.frame() != null;
    int clash =
        !window.partitionBy().isEmpty()
            ? 4011
            : !window.orderBy().isEmpty() && !base.orderBy().isEmpty()
                ? 4012
                : adds && base.frame() != null ? 4013 : 0;
    if (clash != 0) {
      throw SqlError.invalid(
              clash,
              "A window that builds on "
                  + window.base()
                  + " may only add the ORDER BY and the frame that it lacks.")
          .at(window.span());
    }
    return new Window(
        window.span(),
        null,
        base.partitionBy(),
        window.orderBy().isEmpty() ? base.orderBy() : window.orderBy(),
        adds ? window.frame() : base.frame());
  }

  private WindowFrame frame(
      Window.@Nullable Frame frame, RowSorter orderBy, ExpressionLowering lowering) {
    if (frame == null) {
      return WindowFrame.DEFAULT;
    }
    WindowFrame.Edge start = edge(frame.start(), frame.rows(), orderBy, lowering);
    WindowFrame.Edge end = edge(frame.end(), frame.rows(), orderBy, lowering);
    return new WindowFrame(
        start, end, frame.rows() && (start != WindowFrame.FIRST || end != WindowFrame.LAST));
  }

  private WindowFrame.Edge edge(
      Window.Bound bound, boolean rows, RowSorter orderBy, ExpressionLowering lowering) {
    Expression offset = bound.offset();
    boolean preceding = bound.edge().compareTo(Window.Edge.CURRENT_ROW) < 0;
    if (bound.edge() == Window.Edge.CURRENT_ROW) {
      return rows ? WindowFrame.rowsAway(0) : WindowFrame.PEERS;
    } else if (offset == null) {
      return preceding ? WindowFrame.FIRST : WindowFrame.LAST;
    } else if (!rows) {
      return valueAway(offset, preceding, orderBy, lowering);
    } else if (offset instanceof Interval
        || lowering.lower(offset).type().family() != TypeFamily.INTEGER) {
      throw SqlError.invalid(4020, "ROWS counts whole rows.").at(offset.span());
    }
    return WindowFrame.rowsAway((preceding ? -1 : 1) * compilation.count(offset));
  }

  private WindowFrame.Edge valueAway(
      Expression offset, boolean preceding, RowSorter orderBy, ExpressionLowering lowering) {
    if (orderBy.keys().size() != 1) {
      throw SqlError.invalid(4019, "RANGE with a distance needs exactly one ORDER BY key.")
          .at(offset.span());
    }
    Scalar key = orderBy.keys().get(0);
    if (offset instanceof Interval ? !key.type().isTemporal() : !key.type().isNumber()) {
      throw SqlError.invalid(
              4021, "RANGE measures a number by a number, and a date by an INTERVAL.")
          .at(offset.span());
    }
    boolean descending = orderBy.descending().get(0);
    // As a decimal, an unsigned key may go below zero.
    Scalar signed = key.type().isExact() ? key.as(Type.decimal(65, key.type().scale())) : key;
    Expression current = new Parameter(offset.span(), -1);
    Expression shifted =
        new Binary(
            offset.span(),
            preceding == descending ? Operator.PLUS : Operator.MINUS,
            current,
            offset);
    return WindowFrame.valueAway(
        key.type(),
        compilation.scalars.compile(
            shifted, part -> part == current ? signed : lowering.lower(part)),
        descending);
  }
}
