package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.kind.sql.DerbyOrchard.DATA;
import static org.lectern.grader.kind.sql.DerbyOrchard.SCHEMA;
import static org.lectern.grader.kind.sql.DerbyOrchard.exercise;
import static org.lectern.grader.kind.sql.DerbyOrchard.exerciseOn;
import static org.lectern.grader.kind.sql.DerbyOrchard.onPlainDerby;
import static org.lectern.grader.kind.sql.DerbyOrchard.rows;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.rowsShown;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class DerbyChangeGradingTest {
  private static final String LOGGING =
      """
      CREATE TRIGGER note_felling AFTER DELETE ON trees REFERENCING OLD AS o FOR EACH ROW
        INSERT INTO felled (variety) VALUES (o.variety);
      """;

  @Test
  void loadingRowsFiresNoTriggerButTheAnswerDoes() throws SQLException {
    String schema =
        SCHEMA
            + LOGGING
            + "CREATE TRIGGER water AFTER INSERT ON trees UPDATE plots SET watered = TRUE;";
    Judge judge = exerciseOn(schema, DATA, "DELETE FROM trees WHERE height < 200", List.of());
    assertRight(
        judge, "DELETE FROM trees WHERE height < 100; DELETE FROM trees WHERE height < 200");
    assertWrong(judge, "DELETE FROM trees WHERE height <= 200", "FELLED");

    String dry = "SELECT t.id FROM trees t JOIN plots p ON p.id = plot_id";
    Verdict verdict =
        assertWrong(exerciseOn(schema, DATA, dry + " WHERE watered", List.of()), dry, "extra");
    String loaded = schema + verdict.counterexample().source();
    assertThat(onPlainDerby(loaded + dry + " WHERE NOT watered")).hasSize(1);
    assertThat(onPlainDerby(loaded + "DELETE FROM trees; SELECT id FROM felled")).hasSize(1);
  }

  @Test
  void countersStartAfreshForEachAnswerAndDataset() throws SQLException {
    String schema = SCHEMA + "CREATE SEQUENCE tags START WITH 100;";
    String insert =
        "INSERT INTO plots (name) SELECT %s FROM trees WHERE id = (SELECT MIN(id) FROM trees);";
    String solution = insert.formatted("CHAR(NEXT VALUE FOR tags)");
    Judge judge = exerciseOn(schema, DATA + "VALUES NEXT VALUE FOR tags;", solution, List.of());
    for (int i = 0; i < 2; i++) {
      assertThat(rows(judge, solution + "SELECT id, TRIM(name) FROM plots WHERE id > 3"))
          .containsExactly(List.of("4", "101"));
      assertRight(judge, solution);
    }
    Verdict verdict =
        assertWrong(judge, insert.formatted("CHAR(NEXT VALUE FOR tags + 1)"), "PLOTS");
    assertThat(
            onPlainDerby(schema + verdict.counterexample().source() + "VALUES NEXT VALUE FOR tags"))
        .containsExactly(List.of("101"));
  }

  @Test
  void gradesMerge() {
    String merge =
        """
        MERGE INTO stock f USING trees t ON f.id = t.id
        WHEN MATCHED AND t.height %s 100 THEN UPDATE SET variety = t.variety
        WHEN NOT MATCHED THEN INSERT (id, variety) VALUES (t.id, t.variety)""";
    String schema = SCHEMA + "CREATE TABLE stock (id INT PRIMARY KEY, variety VARCHAR(10));";
    Judge judge = exerciseOn(schema, DATA, merge.formatted(">"), List.of(), "require", "merge");
    assertRight(judge, merge.formatted("- 1 >="));
    assertWrong(judge, merge.formatted(">="), "boundary");
  }

  @Test
  void onlyCommittedWorkCounts() {
    String work = "UPDATE trees SET plot_id = NULL; DELETE FROM plots;";
    Judge judge = exercise("AUTOCOMMIT OFF;" + work + "COMMIT;", "require", "transaction");
    assertRight(
        judge,
        "autocommit off;"
            + work
            + "SAVEPOINT s ON ROLLBACK RETAIN CURSORS; DELETE FROM trees; ROLLBACK TO SAVEPOINT s; commit");
    assertWrong(judge, "AUTOCOMMIT OFF;" + work, "never committed");
    assertWrong(judge, work, "a transaction");
    assertWrong(
        judge,
        "AUTOCOMMIT OFF;" + work.replace("; ", "; COMMIT; ") + "COMMIT",
        "one AUTOCOMMIT OFF and its COMMIT");
  }

  @Test
  void probesATable() {
    String table =
        """
        CREATE TABLE crates (
          id INT %s PRIMARY KEY,
          tree_id INT NOT NULL REFERENCES trees ON DELETE CASCADE,
          label VARCHAR(20),
          sold BOOLEAN DEFAULT FALSE,
          packed TIMESTAMP DEFAULT CURRENT_TIMESTAMP,
          kilos INT CHECK (kilos BETWEEN 1 AND 30))""";
    String solution =
        table.formatted("GENERATED ALWAYS AS IDENTITY (START WITH 10, INCREMENT BY 5)");
    Judge judge = exercise(solution);
    assertRight(judge, solution.replace("kilos INT", "kilos SMALLINT"));
    assertWrong(judge, table.formatted(""), "refuses a row that it should accept");
    assertWrong(judge, solution.replace("ALWAYS", "BY DEFAULT"), "brings its own ID");
    assertWrong(judge, solution.replace("BY 5", "BY 1"), "a second row");
    assertWrong(judge, solution.replace("(20)", "(25)"), "21 characters long");
    assertWrong(judge, solution.replace("30", "31"), "KILOS is 31");
    assertWrong(judge, solution.replace(" ON DELETE CASCADE", ""), "ON DELETE");
    assertWrong(judge, solution.replace("BOOLEAN DEFAULT FALSE", "CHAR(5)"), "truth values");
  }

  @Test
  void gradesAChangeToATableOnGeneratedData() {
    String change =
        "ALTER TABLE trees ADD COLUMN tall BOOLEAN; UPDATE trees SET tall = (height %s)";
    Judge judge = exercise(change.formatted("> 300"));
    assertRight(judge, change.formatted(">= 301"));
    assertWrong(judge, change.formatted(">= 300"), "boundary");
  }

  @Test
  void gradesAViewByItsRows() {
    String view =
        "CREATE VIEW counts AS SELECT p.id, COUNT(%s) AS n FROM plots p LEFT JOIN trees t ON t.plot_id = p.id GROUP BY p.id";
    Judge judge = exercise(view.formatted("t.id"));
    assertRight(judge, view.formatted("t.plot_id"));
    assertWrong(judge, view.formatted("*"), "COUNT(*) also counts");
  }

  @Test
  void gradesATriggerByWhatItDoes() {
    Judge judge = exercise(LOGGING);
    assertRight(
        judge,
        "CREATE TRIGGER other AFTER DELETE ON trees REFERENCING OLD TABLE AS gone INSERT INTO felled (variety) SELECT variety FROM gone ORDER BY id DESC");
    assertWrong(judge, LOGGING.replace("DELETE", "UPDATE"), "leaves the wrong rows in FELLED");
    assertWrong(judge, "VALUES 1", "leaves the wrong rows in FELLED");

    String shrinking =
        "CREATE TRIGGER cut AFTER UPDATE ON trees REFERENCING OLD AS o NEW AS n FOR EACH ROW WHEN (n.height < o.height) INSERT INTO felled (variety) VALUES (n.variety)";
    Verdict verdict =
        assertWrong(exercise(shrinking), shrinking.replace("<", "<="), "UPDATE TREES SET");
    assertThat(rowsShown(verdict)).as("a tree, and the plot that the UPDATE names").isEqualTo(2);
    assertThat(verdict.counterexample().source()).doesNotContain("TRIGGER");
    assertWrong(
        exercise(shrinking), shrinking.replace("UPDATE ON", "UPDATE OF height ON"), "without OF");

    String tall =
        "CREATE TRIGGER wet AFTER INSERT ON trees REFERENCING NEW AS n FOR EACH ROW WHEN (n.height > 250) UPDATE plots SET watered = TRUE WHERE id = n.plot_id";
    Judge planting = exercise(tall);
    assertThat(planting.review().warnings()).isEmpty();
    assertThat(planting.review().mutants())
        .hasSizeGreaterThan(3)
        .allSatisfy(mutant -> assertWrong(planting, mutant.code(), "INSERT INTO TREES"));
  }

  @Test
  void aCheckThatDerbySkipsUnderOneTriggerDecidesNothing() {
    String schema =
        "CREATE TABLE pots (id INT PRIMARY KEY, stock INT CHECK (stock >= 0), price INT NOT NULL); CREATE TABLE prices (price INT);";
    String data = "INSERT INTO pots VALUES (1, 0, 5), (2, 3, 7);";
    String any =
        "CREATE TRIGGER note AFTER UPDATE ON pots REFERENCING OLD AS o NEW AS n FOR EACH ROW WHEN (n.price <> o.price) INSERT INTO prices VALUES (o.price)";
    String ofPrice = any.replace("UPDATE ON", "UPDATE OF price ON");
    assertRight(exerciseOn(schema, data, any, List.of()), ofPrice);
    assertRight(exerciseOn(schema, data, ofPrice, List.of()), any);
  }

  @Test
  void theIdOfANewRowIsTestedOnGeneratedData() {
    String script =
        "INSERT INTO plots (name) VALUES ('Gate'); INSERT INTO trees (plot_id, variety, height, planted) VALUES (%s, 'Cox', 80, '2025-01-02')";
    Judge judge = exercise(script.formatted("IDENTITY_VAL_LOCAL()"));
    assertThat(judge.review().warnings()).isEmpty();
    assertRight(judge, script.formatted("(SELECT MAX(id) FROM plots)"));
    assertWrong(judge, script.formatted("4"), "");
  }

  @Test
  void aTypedNumberDoesNotPassForOneFromASequence() {
    String schema = "CREATE TABLE tagged (tag INT); CREATE SEQUENCE tags START WITH 100;";
    String insert = "INSERT INTO tagged VALUES NEXT VALUE FOR tags;";
    Judge judge = exerciseOn(schema, "", insert + insert, List.of());
    assertRight(judge, insert + insert + " -- two");
    assertWrong(judge, insert + "INSERT INTO tagged VALUES 101", "gives 101, where 102");
  }

  @Test
  void aTriggerIsTriedOnAnUpdateOfSeveralColumns() {
    String trigger =
        "CREATE TRIGGER cut AFTER UPDATE ON trees REFERENCING OLD AS o NEW AS n FOR EACH ROW WHEN (n.height < o.height) INSERT INTO felled (variety) VALUES (n.variety)";
    assertWrong(exercise(trigger), trigger.replace("n.variety", "o.variety"), "FELLED");
  }

  @Test
  void gradesASequenceByItsSettings() {
    Judge judge = exercise("CREATE SEQUENCE tags START WITH 100 INCREMENT BY 10");
    assertRight(judge, "create sequence tags as bigint increment by 10 start with 100 minvalue 1");
    assertWrong(judge, "CREATE SEQUENCE tags START WITH 100", "lacks INCREMENT BY 10");
    assertWrong(judge, "CREATE SEQUENCE tag START WITH 100 INCREMENT BY 10", "TAGS does not exist");
    assertWrong(
        judge, "CREATE SEQUENCE tags START WITH 100 INCREMENT BY 10 MAXVALUE 500", "MAXVALUE");
  }
}
