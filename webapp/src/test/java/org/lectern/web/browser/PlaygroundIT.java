package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.text.VisibleText;

/** An evening in the playground, on the WAR. */
class PlaygroundIT {

  @TempDir static Path folder;
  @RegisterExtension static BrowsedSite site = BrowsedSite.ofTestCourse();
  private final Page page = site.newVisitor();
  private final Locator reply = page.locator(".transcript > li:last-child .outcome");

  @AfterEach
  void leave() {
    page.close();
    Assertions.assertThat(site.takeComplaints()).isEmpty();
  }

  @Test
  void aSpreadsheetBecomesATableThatLastsAndCanBeTakenAway() throws Exception {
    page.navigate(site.at("playground"));
    upload(
        Files.writeString(
            folder.resolve("Seed prices.csv"),
            "Spring list\r\nname;price\r\nmâche;2,50\r\nleek;0,80\r\n"));
    assertThat(reply).containsText("seed_prices");

    page.reload();
    type("SELECT name FROM seed_prices WHERE price > 1");
    assertThat(reply.locator("td")).hasText("mâche");
    Axe.check(page);
    Assertions.assertThat(download("Download as CSV"))
        .content(Charset.forName("UTF-8"))
        .contains("\"mâche\"");

    Path dump = download("Download a dump");
    page.onceDialog(Dialog::accept);
    page.getByText("Start again").click();
    assertThat(page.locator(".names")).containsText("No tables yet");
    upload(dump);
    assertThat(page.locator(".names")).containsText("seed_prices");
  }

  @Test
  void anEntryIsEchoedWithItsHiddenCharactersWrittenOut() {
    String entry = "SELECT 'a\u202Eb\u001B\u200D', '\uD83D\uDC69\u200D\uD83D\uDCBB'";
    String shown = VisibleText.of(entry);
    page.navigate(site.at("playground"));
    type(entry);
    assertThat(page.locator(".said")).containsText("a<U+202E>b<U+001B><U+200D>");
    assertThat(page.locator(".said")).hasText(shown);
    assertThat(page.locator(".history button")).hasText(shown);

    page.reload();
    assertThat(page.locator(".history button")).hasText(shown);
    page.locator(".history button").click();
    assertThat(page.locator("[name=code]")).hasValue(entry);
  }

  @Test
  void aGuestIsToldAtLogInThatTheAccountKeepsItsOwnConsole() {
    page.navigate(site.at("playground"));
    type("CREATE TABLE seeds (id INT)");
    assertThat(page.locator(".names")).containsText("seeds");

    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Log in")).click();
    assertThat(page.locator("[data-keep]")).isVisible();
    assertThat(page.locator("[data-keep]")).containsText("the one made in this browser is deleted");
  }

  @Test
  void theJavaConsoleKeepsItsVariablesAndItsHistory() {
    page.navigate(site.at("playground/java"));
    type("int apples = 12");
    assertThat(reply).hasText("apples ==> 12");

    page.reload();
    type("aples * 2");
    assertThat(reply).containsText("aples");
    assertThat(page.locator("[name=code]")).hasValue("aples * 2");
    type("apples * 2");
    assertThat(reply).hasText("24");
    Axe.check(page);

    page.locator(".ace_content").click();
    for (int back = 0; back < 3; back++) {
      page.keyboard().press("Control+ArrowUp");
    }
    assertThat(page.locator("[name=code]")).hasValue("int apples = 12");
  }

  @Test
  void aCsvFileJustUnderTheLimitIsImported() throws Exception {
    page.navigate(site.at("playground"));
    String rows = "Fern,a,,7,O'Hara\n".repeat(61_000);
    upload(Files.writeString(folder.resolve("beds.csv"), "plant,bed,note,count,owner\n" + rows));
    assertThat(reply).containsText("61000 rows");

    type("SELECT SUM(count) FROM beds");
    assertThat(reply.locator("td")).hasText("427000");
  }

  @Test
  void aViewOutlivesTheNameOfItsColumn() {
    page.navigate(site.at("playground"));
    type("CREATE TABLE t (a INT); CREATE VIEW v AS SELECT a FROM t; ALTER TABLE t CHANGE a b INT");
    assertThat(reply).containsText("Query OK");

    type("SELECT * FROM v");
    assertThat(reply)
        .containsText("The view v uses a table, column or function that has changed or gone.");
  }

  @Test
  void invisibleCharactersAreShownByTheirNumbers() {
    page.navigate(site.at("playground"));
    type("SELECT CONCAT('a', CHAR(27 USING utf8mb4)) AS `b\u202E`; SELECT `c\u200B`");
    assertThat(reply.locator("td")).hasText("a<U+001B>");
    assertThat(reply.locator("th")).hasText("b<U+202E>");
    assertThat(reply).containsText("c<U+200B>");

    page.navigate(site.at("playground/java"));
    type("System.out.print(\"a\" + (char) 7)");
    assertThat(reply).hasText("a<U+0007>");
  }

  private void type(String code) {
    page.locator(".ace_content").click();
    page.keyboard().press("Control+A");
    page.keyboard().insertText(code);
    page.keyboard().press("Control+Enter");
  }

  private void upload(Path file) {
    page.locator("[name=file]").setInputFiles(file);
    page.locator("[data-action=import] button").click();
  }

  private Path download(String button) {
    var download = page.waitForDownload(() -> page.getByText(button).click());
    Path saved = folder.resolve(download.suggestedFilename());
    download.saveAs(saved);
    return saved;
  }
}
