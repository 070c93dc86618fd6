package org.lectern.web.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.TestCourse;

class PagesTest {
  private final Guest guest = new Guest(SharedSite.ADDRESS);

  @Test
  void theFrontPageListsLessonsButNoPrivateExercise() {
    Guest.Reply page = guest.get("");

    assertThat(page.texts("h1")).containsExactly("Plots & pots");
    assertThat(page.html().select(".entries a").eachAttr("href"))
        .containsExactly("/learn/lessons/plants", "/learn/lessons/quiz");
    assertThat(page.texts(".resume a")).containsExactly("Start the course");
  }

  @Test
  void resumeLeadsToTheLessonLastOpened() {
    assertThat(guest.post("bookmark", "lesson", "quiz").status()).isEqualTo(204);

    assertThat(guest.get("").texts(".resume a")).containsExactly("Resume: Quiz");
  }

  @Test
  void resumeMovesOnFromAFinishedLesson() {
    guest.post("bookmark", "lesson", "plants");
    guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL);
    guest.submit(TestCourse.JAVA, TestCourse.RIGHT_JAVA);

    Guest.Reply page = guest.get("");
    assertThat(page.texts(".resume a")).containsExactly("Resume: Quiz");
    assertThat(page.texts(".resume .progress")).containsExactly("2 of 8 solved");
  }

  @Test
  void aLessonHasAnOutlineAndLeadsToItsNeighbours() {
    Guest.Reply first = guest.get("lessons/plants");

    assertThat(first.texts(".outline li:not(.task)")).containsExactly("Rows & beds");
    assertThat(first.html().select("a[rel]").eachAttr("href")).containsExactly("quiz");
    assertThat(guest.get("lessons/quiz").html().select("a[rel=prev]").attr("href"))
        .isEqualTo("plants");
  }

  @Test
  void aSqlExerciseShowsItsTablesTheirRowsAndTheShapeOfTheResult() {
    Guest.Reply page = guest.get("lessons/plants");

    assertThat(page.texts(".diagram text"))
        .containsExactly("plants", "PK", "id", "int", "name", "varchar", "height", "int?");
    assertThat(page.texts(".shape")).containsExactly("Expected 1 row on the sample name text");
    assertThat(page.texts(".samples tbody tr"))
        .containsExactly("1 Sunflower 180", "2 Chives 25", "3 Moss NULL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lessons/plants", "lessons/quiz", "exercises/garden/tall-plants"})
  void noPageHoldsAKeyASolutionOrAnUnaskedHint(String path) {
    Guest.Reply page = guest.get(path);

    assertThat(page.status()).isEqualTo(200);
    assertThat(page.html().wholeText() + page.response().body())
        .doesNotContain("SECRET", "compost", "78477", "height > 100", "n + n", "Filter the rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nowhere",
        "lessons/",
        "lessons/nowhere",
        "exercises/garden",
        "answers/x",
        "assets/0/nowhere.js",
        "media/garden/quiz.md",
        "media/course.yml",
        "media/garden",
        "WEB-INF/web.xml"
      })
  void whatIsNotServedGetsTheSitesOwnNotFoundPage(String path) {
    Guest.Reply page = guest.get(path);

    assertThat(page.status()).isEqualTo(404);
    assertThat(page.texts("h1")).containsExactly("Not found");
    assertThat(page.header("Content-Security-Policy")).contains("default-src 'none'");
  }

  @Test
  void aMethodThatIsNotServedGetsAPageToo() {
    Guest.Reply page = guest.get("submit");

    assertThat(page.status()).isEqualTo(405);
    assertThat(page.texts("main a")).containsExactly("Go to the contents");
  }

  @Test
  void aLessonsImageIsServedWithoutTheRightToRunScripts() {
    String source = guest.get("lessons/plants").html().select(".prose img").attr("src");

    Guest.Reply image =
        guest.send(
            HttpRequest.newBuilder(SharedSite.ADDRESS.resolve("lessons/plants").resolve(source)));
    assertThat(image.header("Content-Type")).isEqualTo("image/svg+xml");
    assertThat(image.header("Content-Security-Policy")).contains("sandbox");
  }

  @Test
  void assetsAreCompressedAndCachedForAsLongAsTheirAddressIsCurrent() {
    String path =
        guest
            .get("")
            .html()
            .select("link[rel=stylesheet]")
            .attr("href")
            .substring("/learn/".length());

    Guest.Reply current = guest.send(guest.request(path).header("Accept-Encoding", "gzip"));
    assertThat(current.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(current.header("Cache-Control")).contains("immutable");
    assertThat(current.header("Set-Cookie")).isEmpty();
    Guest.Reply outdated = guest.get("assets/0/css/site.css");
    assertThat(outdated.response().body()).contains(":root");
    assertThat(outdated.header("Cache-Control")).isEqualTo("no-store");
  }
}
