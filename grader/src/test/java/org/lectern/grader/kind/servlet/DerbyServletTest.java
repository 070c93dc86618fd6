package org.lectern.grader.kind.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.http.SiteVisit;

@Tag("slow")
class DerbyServletTest {
  @Test
  void tryItKeepsRowsAndCountersBetweenRequests() {
    String schema = "CREATE TABLE visit (id INT GENERATED ALWAYS AS IDENTITY, note VARCHAR(9))";
    Judge judge =
        new ServletKind()
            .start()
            .prepare(
                new Exercise(
                    "test",
                    Kinds.named("servlet"),
                    new WrittenOptions(Map.of("servlet", List.of("/page")))
                        .readBy(Kinds.named("servlet")),
                    "",
                    ExerciseFiles.NONE.withDatabase(
                        new DatabaseScripts("", schema, null, SqlDialect.DERBY)),
                    List.of(),
                    17));
    String code =
        Sites.servlet(
            """
            try (Connection db = DriverManager.getConnection("jdbc:derby:site")) {
              db.createStatement().execute("INSERT INTO visit (note) VALUES 'it''s'");
              ResultSet rows = db.createStatement().executeQuery("SELECT * FROM visit");
              while (rows.next()) response.getWriter().print(rows.getInt(1) + rows.getString(2));
            } catch (SQLException e) { throw new ServletException(e); }
            """);

    SiteVisit.Result first = judge.visit(code, Sites.get("", "/page", ""));
    SiteVisit.Result second = judge.visit(code, Sites.get(first.state(), "/page", ""));

    assertThat(Sites.body(second)).isEqualTo("1it's2it's");
    assertThat(Sites.body(judge.visit(code, Sites.get("", "/page", "")))).isEqualTo("1it's");
  }
}
