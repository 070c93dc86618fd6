package org.lectern.grader.kind.jsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.runtime.container.jsp.JspTemplate;
import org.lectern.grader.runtime.container.jsp.PageRequest;
import org.lectern.grader.runtime.container.jsp.RenderedPage;
import org.lectern.grader.verdict.Status;

/** A view that a servlet forwards to, with objects of the learner's own classes. */
class ServletModelTest {
  public record Book(String title, LocalDate published, int[] ratings) {}

  /** A bean that inherits getters from the JDK. */
  public static final class Basket extends Exception {
    private static final long serialVersionUID = 1L;

    public boolean isPaid() {
      return true;
    }

    public BigDecimal getTotal() {
      return new BigDecimal("12.50");
    }

    public String getOwner() {
      throw new IllegalStateException("nobody");
    }
  }

  private static RenderedPage render(String page) {
    return new JspTemplate(
            "WEB-INF/page.jsp", Views.LIBRARIES + page, Map.of("WEB-INF/foot.jsp", "foot"))
        .render(
            PageRequest.of(
                Map.of(
                    "books", Set.of(new Book("Salt", LocalDate.of(2021, 3, 4), new int[] {4, 5})),
                    "basket", new Basket(),
                    "foreign", List.of(String.class, Path.of("notes")))),
            type -> type == Book.class || type == Basket.class);
  }

  @Test
  void recordsBeansSetsAndArraysAreRead() {
    String page =
        """
        <c:forEach items="${books}" var="b">${b.title} ${b.published.year} ${b.ratings[1]} ${fn:length(b.ratings)}</c:forEach> \
        ${basket.paid} ${basket.total * 2} <jsp:include page="foot.jsp"/>""";

    assertThat(render(page).html()).isEqualTo("Salt 2021 5 2 true 25.00 foot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ${basket['class']}       | Basket has no property class
      ${basket.stackTrace}     | Basket has no property stackTrace
      ${basket.totl}           | Did you mean total?
      ${basket.owner}          | getOwner() threw java.lang.IllegalStateException: nobody
      ${foreign[0].module}     | no property module
      ${foreign[1].fileSystem} | no property fileSystem
      """)
  void onlyWhatTheLearnerWroteIsCalled(String page, String reason) {
    assertThat(Objects.requireNonNull(render(page).failure()).message()).contains(reason);
  }

  @Test
  void aDecimalCannotGrowWithoutEnd() {
    String page =
        "<c:set var='n' value='${basket.total}'/><c:forEach begin='0' end='99'><c:set var='n' value='${n * n}'/></c:forEach>";

    assertThat(Objects.requireNonNull(render(page).failure()).status()).isEqualTo(Status.LIMIT);
  }
}
