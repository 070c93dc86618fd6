package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class ProgramJudgingTest {
  private static final String BANK =
      """
      CREATE TABLE accounts (id INT PRIMARY KEY, owner VARCHAR(20) NOT NULL, balance INT NOT NULL, opened DATE);
      CREATE TABLE moves (id INT AUTO_INCREMENT PRIMARY KEY, account_id INT NOT NULL, amount INT NOT NULL,
        FOREIGN KEY (account_id) REFERENCES accounts (id));
      INSERT INTO accounts VALUES (1, 'Ann', 120, '2024-01-05'), (2, 'Bo', 35, NULL), (3, 'Cy', 700, '2024-06-01');
      INSERT INTO moves VALUES (1, 1, 20), (2, 1, 55), (3, 3, 8);
      """;
  private static final String PAY =
      """
      CREATE PROCEDURE pay(who INT, sum INT, OUT rest INT)
      BEGIN
        DECLARE has INT;
        SELECT balance INTO has FROM accounts WHERE id = who;
        IF has - sum < -250 THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'Too much.'; END IF;
        UPDATE accounts SET balance = balance - sum WHERE id = who;
        SET rest = has - sum;
      END;
      """;

  private static Judge exercise(String solution, String... options) {
    return Ferries.exercise(BANK, solution, List.of(), options);
  }

  @Test
  void aProcedureIsJudgedByErrorsValuesAndTables() {
    Judge judge = exercise(PAY);
    assertRight(judge, PAY.replace("who", "p_id").replace("Too much.", "No."));
    assertRight(
        judge,
        "DROP PROCEDURE IF EXISTS pay;\nDELIMITER $$\n"
            + PAY.replace("END;", "END $$")
            + "DELIMITER ;\nCALL pay(1, 9999, @r); SELECT @r; DELETE FROM moves;");
    Verdict boundary = assertWrong(judge, PAY.replace("< -250", "<= -250"), "ends in an error");
    assertThat(Ferries.rowsShown(boundary)).isEqualTo(1);
    assertWrong(judge, PAY.replace("< -250", "< -251"), "should be refused");
    assertWrong(judge, PAY.replace("45000", "45001"), "SQLSTATE 45001");
    assertWrong(judge, PAY.replace("rest = has - sum", "rest = has"), "wrong value");
    assertWrong(judge, PAY.replace("sum WHERE id = who", "sum"), "wrong rows in accounts");
    assertWrong(judge, PAY.replace("IF has", "IF sum = 7777 OR has"), "7777");
    assertWrong(judge, PAY.replace("UPDATE", "START TRANSACTION; UPDATE"), "open transaction");
  }

  @Test
  void anExerciseCanAskForParametersThatHoldEnough() {
    Judge judge = exercise(PAY, "columns", "typed");
    assertRight(judge, PAY.replace("who INT", "who BIGINT"));
    assertWrong(judge, PAY.replace("who INT", "who MEDIUMINT"), "'who' is too small");
  }

  @Test
  void aWrongSignatureGetsAPlainMessage() {
    Judge judge = exercise(PAY);
    assertWrong(judge, PAY.replace("pay", "pays"), "You made the procedure 'pays'");
    assertWrong(judge, PAY.replace("who INT,", "who INT, x INT,"), "four parameters");
    assertWrong(judge, PAY.replace("OUT rest", "rest"), "is IN, and it should be OUT");
    assertWrong(judge, "SELECT 1", "does not exist");
  }

  @Test
  void theCounterexampleRunsAgainWithoutTheLearnersOwnTests() {
    Judge judge = exercise(PAY);
    String answer = PAY.replace("< -250", "<= -250") + "CALL missing();";
    String source = judge.grade(answer).counterexample().source();
    assertThat(judge.run(answer, source).failure().message()).contains("Too much.");
    assertThat(judge.run(PAY, source).results().get(0).rows()).containsExactly(List.of("-250"));
  }

  @Test
  void optionsReachIntoTheBody() {
    String other = PAY.replace("Too much.", "No.");
    assertWrong(exercise(PAY, "messages", "exact"), other, "Too much.");
    String positive = PAY.replace("balance - sum", "balance - ABS(sum)");
    assertWrong(exercise(PAY), positive, "wrong rows");
    assertRight(exercise(PAY, "assume", "pay.sum > 0"), positive);
    assertThat(exercise(PAY, "forbid", "ABS()").grade(positive).status()).isEqualTo(Status.INVALID);
    assertWrong(exercise(PAY, "require", "cursor"), PAY, "a cursor");
  }

  @Test
  void aHintIsForAnswersThatGoWrongInTheSameWay() {
    String wrong = PAY.replace("rest = has - sum", "rest = has");
    Judge judge =
        Ferries.exercise(
            BANK, PAY, List.of(new Exercise.WrongAnswer("old", wrong, "That is the old balance.")));
    assertWrong(judge, wrong.replace("has", "had"), "That is the old balance.");
    assertThat(judge.grade(PAY.replace("rest = has - sum", "rest = 0")).feedback())
        .doesNotContain("old balance");
  }

  @Test
  void nullIsPassedOnlyIfTheSolutionLooksForIt() {
    String head = "CREATE FUNCTION twice(n INT) RETURNS INT RETURN ";
    assertRight(exercise(head + "n * 2"), head + "COALESCE(n, 0) * 2");
    assertWrong(exercise(head + "COALESCE(n, 0) * 2"), head + "n * 2", "twice(NULL)");
  }

  @Test
  void boundariesOfDatesTextsAndCountsAreReached() {
    String late =
        "CREATE FUNCTION f(due DATE, back DATE) RETURNS INT RETURN DATEDIFF(back, due) > 14";
    assertWrong(exercise(late), late.replace(">", ">="), "wrong value");
    String text = "CREATE FUNCTION f(t VARCHAR(40)) RETURNS INT RETURN CHAR_LENGTH(t) >= 12";
    assertWrong(exercise(text), text.replace(">=", ">"), "wrong value");
    String busy =
        """
        CREATE FUNCTION f(who INT) RETURNS INT
        BEGIN DECLARE n INT; SELECT COUNT(*) INTO n FROM moves WHERE account_id = who; RETURN n >= 7; END
        """;
    assertWrong(exercise(busy), busy.replace(">=", ">"), "wrong value");
    String sum = busy.replace("COUNT(*)", "SUM(amount)").replace("7", "1000");
    assertWrong(exercise(sum), sum.replace(">=", ">"), "wrong value");
    String rich =
        "CREATE FUNCTION f(who INT) RETURNS INT RETURN (SELECT balance > 5000 FROM accounts WHERE id = who)";
    assertWrong(exercise(rich), rich.replace(">", ">="), "wrong value");
    String product =
        "CREATE FUNCTION f(price DECIMAL(6,2), n INT) RETURNS INT RETURN price * n >= 150";
    assertWrong(exercise(product), product.replace(">=", ">"), "wrong value");
  }

  @Test
  void aSecondCallFindsWhatTheFirstLeftInTheSession() {
    String head = "CREATE PROCEDURE next_of(INOUT n INT) ";
    assertWrong(
        exercise(head + "SET n = n + 1"),
        head + "BEGIN SET @step = COALESCE(@step, 0) + 1; SET n = n + @step; END",
        "after");
  }

  @Test
  void aCalculatedBoundaryIsFoundFromBothSides() {
    String band =
        "CREATE FUNCTION f(n INT) RETURNS TEXT RETURN IF(n * 7 + 13 >= 916, 'high', 'low')";
    assertWrong(exercise(band), band.replace(">=", ">"), "f(129)");
    String cap =
        "CREATE TRIGGER t BEFORE INSERT ON moves FOR EACH ROW IF (SELECT COUNT(*) FROM moves WHERE account_id = NEW.account_id AND amount < 0) >= 5 THEN SIGNAL SQLSTATE '45000'; END IF";
    Judge judge = exercise(cap);
    assertRight(judge, cap.replace(">= 5", "> 4"));
    assertWrong(judge, cap.replace(">= 5", "> 5"), "should be refused");
    assertWrong(judge, cap.replace(">= 5", ">= 4"), "ends in an error");
  }

  @Test
  void anEndlessLoopIsALimit() {
    String head = "CREATE FUNCTION f(n INT) RETURNS INT ";
    Verdict verdict =
        exercise(head + "RETURN 0")
            .grade(head + "BEGIN WHILE n <> 0 DO SET n = n; END WHILE; RETURN 0; END");
    assertThat(verdict.status()).isEqualTo(Status.LIMIT);
    assertThat(verdict.feedback()).contains("SELECT f(");
  }

  @Test
  void anAnswerNeedsNoneOfTheSolutionsHelpers() {
    Judge judge =
        exercise(
            "CREATE FUNCTION h(n INT) RETURNS INT RETURN n + 1; CREATE FUNCTION f(n INT) RETURNS INT RETURN h(n) * 2");
    assertRight(judge, "CREATE FUNCTION f(n INT) RETURNS INT RETURN 2 * n + 2");
  }

  @Test
  void aSolutionThatAlwaysFailsIsTheAuthorsError() {
    assertThatThrownBy(
            () -> exercise("CREATE PROCEDURE p() SELECT nope FROM accounts").grade("DO 0"))
        .hasMessageContaining("solution.sql")
        .hasMessageContaining("1054");
  }

  @Test
  void aTriggerIsJudgedByWhatWritesDo() {
    String trigger =
        "CREATE TRIGGER t AFTER INSERT ON moves FOR EACH ROW"
            + " UPDATE accounts SET balance = balance + NEW.amount WHERE id = NEW.account_id;";
    Judge judge = exercise(trigger);
    assertRight(
        judge, trigger.replace("t AFTER", "other BEFORE") + "INSERT INTO moves VALUES (9, 1, 1);");
    assertWrong(judge, trigger.replace("balance + ", ""), "INSERT INTO moves");
    assertWrong(
        judge,
        trigger + "CREATE TRIGGER u AFTER DELETE ON accounts FOR EACH ROW SIGNAL SQLSTATE '45000'",
        "DELETE FROM accounts");
  }

  @Test
  void aTriggerMayRefuseWhatTheDataNeverHolds() {
    String trigger =
        "CREATE TRIGGER t BEFORE UPDATE ON accounts FOR EACH ROW"
            + " IF NEW.balance < 0 THEN SIGNAL SQLSTATE '45000'; END IF";
    Judge judge = exercise(trigger, "assume", "accounts.balance >= 0");
    assertRight(judge, trigger.replace("BEFORE", "AFTER"));
    assertWrong(judge, trigger.replace("< 0", "< -1"), "should be refused");
  }

  @Test
  void theSolutionMayMakeOrChangeTheTablesOfItsTrigger() {
    String log =
        """
        CREATE TABLE log (id INT, opened DATE);
        CREATE TRIGGER t AFTER UPDATE ON accounts FOR EACH ROW
        IF NOT NEW.opened <=> OLD.opened THEN INSERT INTO log VALUES (NEW.id, OLD.opened); END IF
        """;
    Judge judge = exercise(log);
    assertRight(judge, log.replace("NEW.id", "OLD.id"));
    assertWrong(judge, log.replace("<=>", "="), "wrong rows in log");
    String counter =
        """
        ALTER TABLE accounts ADD edits INT NOT NULL DEFAULT 0;
        CREATE TRIGGER t BEFORE UPDATE ON accounts FOR EACH ROW SET NEW.edits = OLD.edits + 1
        """;
    judge = exercise(counter);
    assertRight(judge, counter.replace("OLD.edits + 1", "1 + OLD.edits"));
    assertWrong(judge, counter.replace("OLD.edits + 1", "1"), "wrong rows in accounts");
  }
}
