package org.lectern.grader.similar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.text.AnswerFiles;

class SimilaritiesTest {
  private static final String SUM =
      "int sum(int[] xs) { int t = 0; for (int x : xs) { if (x > 0) t += x * 3; } return t; }\n";
  private static final String SHOUT =
      "String shout(String s) { return s.trim().toUpperCase() + \"!\".repeat(sum(null)); }\n";
  private static final String OTHER =
      "long gcd(long a, long b) { while (b != 0) { long r = a % b; a = b; b = r; } return Math.abs(a); }\n";

  private static Similarities among(SourceLanguage language, String starter, String... answers) {
    return new Similarities(
        language, AnswerFiles.of(starter), Stream.of(answers).map(AnswerFiles::of).toList());
  }

  private static void assertHidesNothing(SourceLanguage language, String original, String copy) {
    assertThat(new PhrasedAnswer(AnswerFiles.of(copy), language, Set.of()).hashes())
        .as("%s%n%s", words(language, original), words(language, copy))
        .isEqualTo(new PhrasedAnswer(AnswerFiles.of(original), language, Set.of()).hashes());
    assertThat(among(language, "", original, copy).ranked(1).get(0).score())
        .isCloseTo(1, within(1e-9));
  }

  private static List<List<String>> words(SourceLanguage language, String code) {
    return language.stretches(code).stream()
        .map(each -> each.stream().map(CodeToken::text).toList())
        .toList();
  }

  @Test
  void disguisedJavaIsTheSame() {
    assertHidesNothing(
        SourceLanguage.JAVA,
        "class A {" + SUM + SHOUT + "}",
        """
        import java.util.*;\r
        /** Mine, see https://example.org and {@link List}.
         * @author <b>me</b> */
        public class Stack
        {
          static String loud(final String größe) { // it's "loud
            return größe . trim()
                .toUpperCase()+"!".repeat(add(null));
          }
          private int add(int[] 数) { int to=0; /* a
            b */ for (int $v : 数) if ($v>0) { to+=$v*3; } return to; }
        }""");
  }

  @Test
  void disguisedSqlIsTheSame() {
    assertHidesNothing(
        SourceLanguage.SQL,
        "WITH tall AS (SELECT * FROM plant WHERE height>=1.5) SELECT b.name, COUNT(*) AS n FROM bed b JOIN tall p ON p.bed_id = b.id WHERE b.soil <> 'clay' GROUP BY b.name ORDER BY n;",
        """
        # it's mine
        with big_1 as (select * from `plant` where height >= 1.5) -- it's tall
        select t1.name , count( * ) total /* how
        many */ from bed as t1 inner join big_1 as t2 on t2.bed_id=t1.id
        where soil<>"clay" group by t1.name order by total asc""");
  }

  @Test
  void disguisedJavaScriptIsTheSame() {
    assertHidesNothing(
        SourceLanguage.JAVASCRIPT,
        "function f(a) { return a.filter(x => /^a'/.test(x)).join('-'); }\nconst g = (n) => { const s = `${n} cm`; return f([s, n * 2]); };",
        """
        // mine
        let label = (size) => {
          let char = `${ size } cm`
          return names([char, size*2])
        }
        /* it's
           mine */
        function names(list) {
          return list.filter(name=>/^a'/.test(name)).join("-")
        }""");
  }

  @Test
  void theStarterNeitherCountsNorIsMarked() {
    assertThat(among(SourceLanguage.JAVA, SUM, SUM, SUM).ranked(9)).isEmpty();
    MarkedFile marked =
        among(SourceLanguage.JAVA, SUM, SUM + OTHER, OTHER + SUM).marked(0, 1).get(0);
    assertThat(List.of(marked.matchesAt(0), marked.matchesAt(1))).containsExactly(false, true);
  }

  @Test
  void whatManyWroteAlikeRanksFarBelowARareMatch() {
    List<String> answers = new ArrayList<>(Collections.nCopies(20, SUM + SHOUT));
    answers.addAll(List.of(OTHER + SHOUT, OTHER + "void rest() { Thread.sleep(5); }"));

    List<Similarities.Pair> ranked =
        among(SourceLanguage.JAVA, "", answers.toArray(String[]::new)).ranked(2);

    assertThat(List.of(ranked.get(0).a(), ranked.get(0).b())).containsExactly(20, 21);
    assertThat(ranked.get(0).score()).isGreaterThan(0.6);
    assertThat(ranked.get(1).score()).isLessThan(0.1);
  }

  @Test
  void anyTextCanBeComparedAndIsShownAsItWasWritten() {
    Random random = new Random(1);
    String[] pieces =
        "a|1|.|\"|'|`|${|}|{|(|)|/*|*/|/**|//|--|#|\\|\n| |é|😀|@|[|\"\"\"|<|/|as|from|;|0x|\t"
            .split("\\|", -1);
    for (int run = 0; run < 600; run++) {
      String text =
          random.ints(30, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      MarkedFile shown =
          among(SourceLanguage.values()[run % 3], "", text, text).marked(0, 1).get(0);
      assertThat(
              shown.lines().stream()
                  .flatMap(List::stream)
                  .map(MarkedFile.MarkedText::text)
                  .collect(Collectors.joining()))
          .isEqualToIgnoringWhitespace(text);
    }
  }
}
