package org.lectern.web.learn;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.Guest.Reply;
import org.lectern.web.SharedSite;

class PlaygroundTest {
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  @Test
  void aLearnersTablesAndHistoryLastAndAreTheirsAlone() {
    run("CREATE TABLE `<b>` (name TEXT); INSERT `<b>` VALUES ('<i>')");

    assertThat(run("SELECT * FROM `<b>`").texts("td")).containsExactly("<i>");
    Reply page = guest.get("playground");
    assertThat(page.texts(".names li")).containsExactly("<b> name");
    assertThat(page.texts(".history li")).hasSize(2).startsWith("SELECT * FROM `<b>`");
    assertThat(new Guest(SharedSite.ADDRESS).get("playground").texts(".names li, .history li"))
        .isEmpty();
  }

  @Test
  void aCopyOfACoursesDatabaseIsNeverOverwritten() {
    guest.post("playground", "action", "sample", "database", "garden");
    run("DELETE FROM plants WHERE id > 1");

    Reply again = guest.post("playground", "action", "sample", "database", "garden");

    assertThat(again.html().text()).contains("1007");
    assertThat(run("SELECT name FROM plants").texts("td")).containsExactly("Sunflower");
  }

  @Test
  void aDownloadHoldsNoFormulaAndChangesNothing() {
    run("CREATE TABLE t (a TEXT, n INT); INSERT t VALUES ('=1+1', -5), (NULL, 7)");

    Reply csv =
        guest.post(
            "playground", "action", "csv", "query", "DELETE FROM t WHERE n = 7; SELECT * FROM t");

    assertThat(csv.response().body()).isEqualTo("\uFEFF\"a\",\"n\"\r\n\"'=1+1\",-5\r\n");
    assertThat(guest.post("playground", "action", "dump").response().body()).contains("(NULL, 7)");
  }

  @Test
  void startingAgainEmptiesOneConsole() {
    run("CREATE TABLE t (a INT)");
    guest.post("playground/java", "action", "run", "code", "int kept = 4");

    guest.post("playground", "action", "reset");

    assertThat(run("SELECT * FROM t").html().text()).contains("1146");
    assertThat(guest.post("playground/java", "action", "run", "code", "kept * 2").texts("pre"))
        .containsExactly("8");
  }

  private Reply run(String code) {
    return guest.post("playground", "action", "run", "code", code);
  }
}
