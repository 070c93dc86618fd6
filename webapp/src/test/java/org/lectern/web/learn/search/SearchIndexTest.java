package org.lectern.web.learn.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchIndexTest {
  private final SearchIndex index =
      new SearchIndex(
          List.of(
              section("Rows", "A row is left over after a join. Use COUNT(*) in a query."),
              section("Outer", "A LEFT JOIN keeps the row of a café that has no index."),
              section("Joins", "Two tables are put side by side."),
              section("Equality", "Compare with === when adjoining values are inside.")));

  private static SearchSection section(String title, String text) {
    return new SearchSection("/", "", title, false, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          left join    | Outer Rows
          “left join”  | Outer
          CAFE         | Outer
          café   | Outer
          indexes?     | Outer
          queries      | Rows
          What is a query | Rows
          count(*)     | Rows
          ===          | Equality
          equal        | Equality
          in           | Rows
          join compare | ''
          .*           | ''
          "            | ''
          """)
  void aQueryFindsTheSectionsThatHoldAllOfItTheBestFirst(String typed, String titles) {
    assertThat(
            index.find(SearchQuery.of(typed), section -> true).stream().map(SearchSection::title))
        .containsExactly(titles.isEmpty() ? new String[0] : titles.split(" "));
  }

  @Test
  void aWordInATitleCountsForMoreThanOneInTheText() {
    assertThat(index.find(SearchQuery.of("joins"), section -> true))
        .map(SearchSection::title)
        .startsWith("Joins")
        .doesNotContain("Equality");
  }

  @Test
  void aTypoIsRespeltOnlyIfThatFindsSomething() {
    assertThat(index.respell(SearchQuery.of("compaer values"), section -> true))
        .contains("compare values");
    assertThat(index.respell(SearchQuery.of("zzzzzz"), section -> true)).isEmpty();
  }

  @Test
  void anExcerptQuotesTheTextAroundTheMatchAndMarksWholeWords() {
    String text = "before ".repeat(100) + "İ Éclairs " + "after ".repeat(100);
    String quoted =
        Excerpt.of(text, SearchQuery.of("eclair")).pieces().stream()
            .map(piece -> piece.marked() ? "[" + piece.text() + "]" : piece.text())
            .collect(Collectors.joining());
    assertThat(quoted).matches("… (before )+İ \\[Éclairs] (after )+…").hasSizeLessThan(250);
  }
}
