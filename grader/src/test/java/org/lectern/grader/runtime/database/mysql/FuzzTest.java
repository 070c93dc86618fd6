package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** Damages real statements at random. Whatever comes of it is a result or one of MySQL's errors. */
class FuzzTest {
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|\\w+|\\S");
  private static final List<String> ODD =
      List.of(
          "'",
          "`",
          "\\",
          "/*",
          "*/",
          "/*!",
          "--",
          "@",
          "?",
          ";",
          "\0",
          "\u2019",
          "\ud83d\ude00",
          "1e999",
          "0x",
          "99999999999999999999",
          "NULL",
          "*");

  private static List<List<String>> statements;
  private static MySqlSession sample;

  @BeforeContainer
  static void load() throws IOException {
    statements =
        CaseFile.all().stream()
            .flatMap(each -> each.steps().stream())
            .map(step -> TOKEN.matcher(step.sql()).results().map(MatchResult::group).toList())
            .toList();
    sample = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
    sample.run(CaseFile.sample());
    sample.setBudget(200_000);
  }

  @Property(tries = 8000, seed = "3")
  void aDamagedStatementRunsOrIsRefusedWithAPlace(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> tokens = new ArrayList<>(pick(statements, random));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !tokens.isEmpty(); edits--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(5)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, pick(pick(statements, random), random));
        case 2 -> tokens.set(at, pick(ODD, random));
        default -> tokens.set(at, pick(tokens, random));
      }
    }
    runsOrIsRefused(
        String.join(" ", tokens)
            .replaceAll(" ?([.(@]) ", "$1")
            .replaceAll("([:<>!]) ([=>])", "$1$2"));
  }

  @Property(tries = 1000, seed = "3")
  void anyTextRunsOrIsRefusedWithAPlace(@ForAll String text) {
    runsOrIsRefused("SELECT " + text);
  }

  private static void runsOrIsRefused(String sql) {
    try {
      for (StatementResult result : sample.copy().run(sql)) {
        assertThat(result.printed()).allMatch(row -> row.size() == result.columns().size());
      }
    } catch (SqlError e) {
      assertThat(e.describe()).as(sql).contains(" at line ").doesNotContain("Derby", "Exception");
    } catch (RuntimeException e) {
      throw new AssertionError(sql, e);
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
