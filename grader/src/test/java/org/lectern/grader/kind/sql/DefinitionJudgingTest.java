package org.lectern.grader.kind.sql;

import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.exercise;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;

class DefinitionJudgingTest {
  private static final String CABINS =
      """
      CREATE TABLE cabins (
        id INT UNSIGNED AUTO_INCREMENT PRIMARY KEY,
        boat_id INT NOT NULL,
        label VARCHAR(8) NOT NULL UNIQUE,
        berths INT NOT NULL DEFAULT 2 CHECK (berths BETWEEN 1 AND 6),
        opened DATE, closed DATE, CHECK (opened < closed),
        FOREIGN KEY (boat_id) REFERENCES boats (id) ON DELETE CASCADE)""";

  private static final Judge CABIN_JUDGE = exercise(CABINS);

  @Test
  void spellingAndTheNamesOfConstraintsDoNotCount() {
    assertRight(
        CABIN_JUDGE,
        """
        CREATE TABLE Cabins (Label VARCHAR(8) NOT NULL, id INT NOT NULL AUTO_INCREMENT,
          boat_id INTEGER NOT NULL, berths TINYINT DEFAULT '2' NOT NULL, opened DATE NULL, closed DATE,
          PRIMARY KEY (id), CONSTRAINT few CHECK (berths > 0 AND berths < 7), CHECK (closed > opened));
        CREATE UNIQUE INDEX once ON cabins (label);
        ALTER TABLE cabins ADD CONSTRAINT aboard FOREIGN KEY (boat_id) REFERENCES boats (id)
          ON DELETE CASCADE ON UPDATE NO ACTION""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      cabins | cabin | no table cabins
      label | sign | no column label
      berths INT | berths DECIMAL | whole numbers
      AUTO_INCREMENT | ~~ | AUTO_INCREMENT
      boat_id INT NOT NULL | boat_id INT | boat_id is NULL
      opened DATE | opened DATE NOT NULL | refuses a row in which opened is NULL
      UNIQUE | ~~ | the same label
      VARCHAR(8) | VARCHAR(9) | 9 characters long
      DEFAULT 2 | DEFAULT 3 | DEFAULT of berths
      1 AND 6 | 0 AND 6 | berths is 0
      1 AND 6 | 1 AND 5 | it refuses a row
      opened < closed | opened <= closed | equals
      ON DELETE CASCADE | ~~ | ON DELETE
      ~FOREIGN KEY (boat_id) REFERENCES boats (id) ON DELETE CASCADE~ | KEY (boat_id) | boat_id matches no row of boats
      PRIMARY KEY | UNIQUE | primary key
      """)
  void aRuleThatDiffersIsShown(String right, String wrong, String words) {
    assertWrong(CABIN_JUDGE, CABINS.replace(right, wrong), words);
  }

  @Test
  void anExerciseCanAskForTheExactTypes() {
    assertWrong(
        exercise(CABINS, "columns", "typed"),
        CABINS.replace(" UNSIGNED", ""),
        "cabins.id has the type INT");
  }

  @Test
  void aSetIsNoEnum() {
    String flags = "CREATE TABLE flags (color ENUM('red', 'blue'))";
    assertWrong(exercise(flags), flags.replace("ENUM", "SET"), "'red,blue'");
  }

  @Test
  void aCheckOptionCountsOnlyIfTheSolutionHasOne() {
    String view = "CREATE VIEW large AS SELECT name, seats FROM boats WHERE seats > 50";
    assertRight(exercise(view), view + " WITH CHECK OPTION");
    assertWrong(exercise(view + " WITH CHECK OPTION"), view, "has no CHECK OPTION");
  }

  @Test
  void anAlteredTableMustKeepItsRows() {
    Judge judge = exercise("ALTER TABLE trips ADD note TEXT");
    assertRight(judge, "ALTER TABLE trips ADD COLUMN note TEXT NULL AFTER day");
    assertWrong(
        judge, "DELETE FROM trips; ALTER TABLE trips ADD note TEXT", "four rows are missing");
  }

  @Test
  void anIndexIsJudgedByItsColumnsInOrder() {
    Judge judge = exercise("CREATE INDEX a ON boats (drive, seats)");
    assertRight(judge, "ALTER TABLE boats ADD KEY (drive, seats)");
    assertWrong(
        judge, "CREATE INDEX a ON boats (seats, drive)", "lacks an index on (drive, seats)");
  }

  @Test
  void whatIsToBeDroppedMustGo() {
    assertWrong(exercise("DROP TABLE trips"), "DELETE FROM trips", "trips is still there");
    assertWrong(exercise("ALTER TABLE ports DROP INDEX code"), "SELECT 1", "the same code");
  }

  @Test
  void aViewIsJudgedByItsRowsOnGeneratedData() {
    Judge judge = exercise("CREATE VIEW big AS SELECT name, seats FROM boats WHERE seats > 50");
    assertRight(judge, "CREATE VIEW big AS SELECT seats, name FROM boats WHERE seats >= 51");
    assertWrong(
        judge, "CREATE VIEW big AS SELECT name, seats FROM boats WHERE seats >= 50", "boundary");
  }

  @Test
  void anAccountIsJudgedByItsPrivileges() {
    String user = "CREATE USER clerk IDENTIFIED BY 'one'; ";
    Judge judge = exercise(user + "GRANT SELECT, INSERT ON trips TO clerk");
    assertRight(
        judge,
        user.replace("one", "two")
            + "GRANT INSERT ON trips TO clerk; GRANT SELECT ON sample.trips TO 'clerk'@'%'");
    assertWrong(judge, user + "GRANT SELECT ON trips TO clerk", "lacks INSERT");
    assertWrong(judge, user + "GRANT ALL ON trips TO clerk", "should not have");
  }
}
