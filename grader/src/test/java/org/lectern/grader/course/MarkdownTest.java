package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.ast.BulletListItem;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.util.ast.Document;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  @Test
  void aPastedNoBreakSpaceStillStartsAHeadingOrAList() {
    Document document = Markdown.parse("##\u00a0Sowing\n\n-\u00a0leek\n-\u00a0kale\n");

    assertThat(Markdown.all(document, Heading.class)).hasSize(1);
    assertThat(Markdown.all(document, BulletListItem.class)).hasSize(2);
  }
}
