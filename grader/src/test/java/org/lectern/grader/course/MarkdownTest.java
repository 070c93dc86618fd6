package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.ast.BulletListItem;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.util.ast.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  @Test
  void aPastedNoBreakSpaceStillStartsAHeadingOrAList() {
    Document document = Markdown.parse("##\u00a0Sowing\n\n-\u00a0leek\n-\u00a0kale\n");

    assertThat(Markdown.all(document, Heading.class)).hasSize(1);
    assertThat(Markdown.all(document, BulletListItem.class)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "has $r*s*t$ rows => <p>has <tex-math>r*s*t</tex-math> rows</p>",
        "($\\{k\\}$, $a<b$) => <p>(<tex-math>\\{k\\}</tex-math>, <tex-math>a&lt;b</tex-math>)</p>",
        "**$n$**, $`\\$4`$ => <p><strong><tex-math>n</tex-math></strong>, <tex-math>\\$4</tex-math></p>",
        "$$ a_1 + b_1 $$ => <p><tex-math class=\"display\">a_1 + b_1</tex-math></p>",
        "```math;a*b*c;``` => <tex-math class=\"display\">a*b*c</tex-math>",
        "$$;x;$$ => <p><tex-math class=\"display\">x</tex-math></p>"
      })
  void mathsKeepsItsSigns(String markdown, String html) {
    assertThat(Markdown.html(markdown.replace(';', '\n')).strip()).isEqualTo(html);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from $5 to $10, or $5-$10", "2$ here and 3$ there", "${a} and ${b}, ${a}${b}, ${a}/${b}",
            "$a and $b, $a[$_GET]",
        "`$a$` and \\$b$", "costs $5, see `a$`", "type DELIMITER $$ and END$$",
            "| a | b |\n|---|---|\n| $5 | 6$ |"
      })
  void pricesPlaceholdersAndCodeStayText(String markdown) {
    assertThat(Markdown.html(markdown)).doesNotContain("tex-math").contains("$");
  }

  @Test
  void onlyATableUnescapesABar() {
    assertThat(Markdown.html("| a | b |\n|---|---|\n| `x \\|\\| y` | $\\|k\\|$ |\n\n`x \\| y`"))
        .contains(
            "<td><code>x || y</code></td>",
            "<td><tex-math>|k|</tex-math></td>",
            "<p><code>x \\| y</code></p>");
  }
}
