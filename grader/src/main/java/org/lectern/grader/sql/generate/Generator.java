package org.lectern.grader.sql.generate;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.grader.sql.clue.Clue;
import org.lectern.grader.sql.clue.ClueReader;
import org.lectern.grader.sql.data.ColumnShape;
import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.data.Reference;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.data.TableShape;
import org.lectern.grader.sql.data.Value;

/** An endless series of databases that obey the schema. The seed decides all of them. */
public final class Generator {
  /** No threshold or LIMIT above this is reached, which keeps every run short. */
  public static final int MOST_ROWS = 120;

  private final Schema schema;
  private final Brief brief;
  private final Map<ColumnShape, Domain> domains;
  private final Random random;
  private final Set<ColumnShape> grouped = new HashSet<>();
  private final List<TableShape> read;
  private final List<Integer> groupSizes;
  private final List<Integer> cutoffs;
  private final List<Clue.Total> totals;

  /**
   * Prepares the values that the clues call for.
   *
   * @param focus those of the clues that matter most, or none
   */
  public Generator(Schema schema, Set<Clue> clues, Set<Clue> focus, long seed) {
    this.schema = schema;
    this.brief = new Brief(clues, focus, ClueReader.read(schema, schema.rules()));
    this.domains = Domain.of(schema, brief);
    this.random = new Random(seed);
    brief.all(Clue.Grouped.class).forEach(clue -> grouped.add(clue.column()));
    read = brief.all(Clue.Reads.class).stream().map(Clue.Reads::relation).toList();
    groupSizes = reachable(brief.pressing(Clue.GroupSize.class).stream().map(Clue.GroupSize::rows));
    cutoffs = reachable(brief.pressing(Clue.Cutoff.class).stream().map(Clue.Cutoff::rows));
    totals = brief.pressing(Clue.Total.class);
  }

  private static List<Integer> reachable(Stream<Integer> counts) {
    return counts.filter(rows -> rows > 1 && rows <= MOST_ROWS).toList();
  }

  public Dataset next() {
    int size = Source.any(List.of(1, 2, 2, 3, 3, 4, 4, 5, 6, 6, 8, 8, 10, 12), random);
    int group = threshold(groupSizes, 2);
    int cutoff = group > 0 ? 0 : threshold(cutoffs, 3);
    if (group > 0) {
      size = random.nextBoolean() ? group + 1 : Math.min(size, 4);
    } else if (cutoff > 0) {
      size = cutoff + 2 + random.nextInt(cutoff + 2);
    }
    Draft draft = new Draft(schema, domains, Math.max(size, group), random);
    for (TableShape relation : schema.relations()) {
      if (cutoff > 0 && random.nextBoolean()) {
        relation.columns().forEach(draft::widen);
      }
      fill(draft, relation, cutoff > 0 && read.contains(relation) ? size : rowsFor(relation, size));
      if (group > 0 && read.contains(relation) && (isDetail(relation) || random.nextInt(4) == 0)) {
        for (int i = group > 12 ? 0 : random.nextInt(3); i >= 0; i--) {
          addGroup(draft, relation, group - 1 + random.nextInt(3));
        }
      }
    }
    return finish(draft);
  }

  /** A database much like another: some rows dropped, some changed, some added. */
  public Dataset vary(Dataset model) {
    Draft draft = new Draft(schema, domains, 6, random);
    double changes = random.nextBoolean() ? 0.1 : 0.3;
    for (TableShape relation : schema.relations()) {
      List<Value[]> rows = model.inInsertOrder(relation);
      double keep = Math.min(1 - changes / 2, 14.0 / Math.max(1, rows.size()));
      for (Value[] row : rows) {
        if (random.nextDouble() < changes) {
          Set<ColumnShape> shared = new HashSet<>(relation.columns());
          shared.remove(Source.any(relation.columns(), random));
          if (random.nextDouble() < keep) {
            draft.addLike(relation, row, shared);
          }
        } else if (random.nextDouble() < keep) {
          draft.offer(relation, row);
        }
      }
      fill(draft, relation, random.nextInt(3));
    }
    return finish(draft);
  }

  /** One of the thresholds now and then, and a high one seldom, because it is costly. */
  private int threshold(List<Integer> thresholds, int oneIn) {
    int rows = thresholds.isEmpty() ? 0 : Source.any(thresholds, random);
    return random.nextInt(rows > 12 ? 8 : oneIn) == 0 ? rows : 0;
  }

  private int rowsFor(TableShape relation, int size) {
    boolean parent = !schema.referencesTo(relation).isEmpty();
    if (random.nextInt(parent ? 30 : 10) == 0 && schema.relations().size() > 1) {
      return 0;
    }
    if (!read.contains(relation)) {
      return 1 + random.nextInt(parent ? Math.min(size, 4) : 2);
    }
    return parent && !isDetail(relation) && random.nextBoolean() ? 1 + random.nextInt(size) : size;
  }

  /**
   * Whether no other table that is read refers to this one, so that its rows are what is counted.
   */
  private boolean isDetail(TableShape relation) {
    return schema.referencesTo(relation).stream()
        .noneMatch(key -> !key.child().equals(relation) && read.contains(key.child()));
  }

  private void fill(Draft draft, TableShape relation, int count) {
    double echoes = random.nextInt(3) * 0.25;
    for (int i = 0; i < count; i++) {
      List<Value[]> rows = draft.rows(relation);
      if (rows.isEmpty() || random.nextDouble() >= echoes) {
        draft.addFresh(relation);
      } else if (random.nextInt(5) > 0 || !addMirrored(draft, relation)) {
        draft.addLike(relation, Source.any(rows, random), shared(relation, 0.7));
      }
    }
  }

  /** For a row from A to B, adds one from B to A. */
  private boolean addMirrored(Draft draft, TableShape relation) {
    Value[] row = Source.any(draft.rows(relation), random).clone();
    ColumnShape left = Source.any(relation.columns(), random);
    for (ColumnShape right : relation.columns()) {
      if (!left.equals(right) && Objects.equals(domains.get(left), domains.get(right))) {
        Value first = left.convert(row[right.index()]);
        Value second = right.convert(row[left.index()]);
        if (first != null && second != null) {
          row[left.index()] = first;
          row[right.index()] = second;
          Set<ColumnShape> shared = shared(relation, 0.7);
          shared.addAll(List.of(left, right));
          draft.addLike(relation, row, shared);
          return true;
        }
      }
    }
    return false;
  }

  /** Brings the group of one row to a given size. */
  private void addGroup(Draft draft, TableShape relation, int size) {
    List<Value[]> rows = draft.rows(relation);
    if (rows.isEmpty()) {
      return;
    }
    Value[] model = Source.any(rows, random);
    Set<ColumnShape> keys = groupKeys(relation);
    Set<ColumnShape> shared = shared(relation, random.nextInt(3) * 0.35);
    shared.addAll(keys);
    release(relation, shared, keys);
    relation.columns().stream().filter(column -> random.nextInt(3) > 0).forEach(draft::widen);
    long present =
        keys.isEmpty() ? 1 : rows.stream().filter(row -> agree(keys, row, model)).count();
    for (long i = present; i < size; i++) {
      draft.addLike(relation, model, shared);
    }
  }

  /** The columns that the statements group by, or else the reference to one parent. */
  private Set<ColumnShape> groupKeys(TableShape relation) {
    Set<ColumnShape> keys = new LinkedHashSet<>(relation.columns());
    keys.removeIf(column -> !grouped.contains(column) || relation.isUnique(column));
    if (!relation.references().isEmpty() && (keys.isEmpty() || random.nextInt(3) == 0)) {
      keys.addAll(Source.any(relation.references(), random).columns());
    } else if (keys.isEmpty()) {
      keys.add(Source.any(relation.columns(), random));
      keys.removeIf(relation::isUnique);
    }
    return keys;
  }

  private Set<ColumnShape> shared(TableShape relation, double share) {
    Set<ColumnShape> shared = new HashSet<>();
    for (ColumnShape column : relation.columns()) {
      if (random.nextDouble() < share) {
        shared.add(column);
      }
    }
    release(relation, shared, Set.of());
    return shared;
  }

  /** Frees one column of each unique key, so that a second row is possible. */
  private void release(TableShape relation, Set<ColumnShape> shared, Set<ColumnShape> dear) {
    for (List<ColumnShape> key : relation.uniqueKeys()) {
      if (shared.containsAll(key)) {
        List<ColumnShape> spare = key.stream().filter(column -> !dear.contains(column)).toList();
        shared.remove(Source.any(spare.isEmpty() ? key : spare, random));
      }
    }
  }

  private Dataset finish(Draft draft) {
    for (Reference reference : schema.references()) {
      if (reference.parent().index() > reference.child().index()) {
        // The tables refer to each other, and the parent had no rows yet.
        for (int i = 0; i < draft.rows(reference.child()).size(); i++) {
          Value[] row = draft.rows(reference.child()).get(i).clone();
          draft.pointAtParent(reference, row, 0);
          draft.change(reference.child(), i, row);
        }
      }
    }
    if (!totals.isEmpty() && random.nextInt(3) > 0) {
      aimAt(Source.any(totals, random), draft);
    }
    return draft.finish();
  }

  /** Changes one row of some groups, so that their sum is at the threshold or beside it. */
  private void aimAt(Clue.Total total, Draft draft) {
    ColumnShape column = total.column();
    TableShape relation = schema.relation(column);
    Set<ColumnShape> keys = groupKeys(relation);
    keys.remove(column);
    List<Value[]> rows = draft.rows(relation);
    for (int i = 0; i < rows.size() && !relation.identifies(column); i++) {
      Value[] row = rows.get(i).clone();
      BigDecimal rest = total.sum().add(BigDecimal.valueOf(random.nextInt(3) - 1L, column.scale()));
      for (int other = 0; other < rows.size(); other++) {
        String text = rows.get(other)[column.index()].text();
        if (other != i && text != null && agree(keys, row, rows.get(other))) {
          rest = rest.subtract(new BigDecimal(text));
        }
      }
      Value value = random.nextBoolean() ? null : column.value(rest.toPlainString());
      if (value != null) {
        row[column.index()] = value;
        draft.change(relation, i, row);
      }
    }
  }

  private static boolean agree(Set<ColumnShape> columns, Value[] left, Value[] right) {
    return columns.stream()
        .allMatch(key -> left[key.index()].key().equals(right[key.index()].key()));
  }
}
