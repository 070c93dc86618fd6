package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.Cards.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProjectEditorIT {
  private static final String POSTAGE =
      """
      package shop.delivery;
      public class Postage {
        public static int forGoods(int pence) { return pence < 3000 ? 295 : 0; }
      }""";
  private static final String CHECKOUT =
      """
      package shop;
      public class Checkout {
        public static int total(java.util.List<Book> books) {
          int sum = books.stream().mapToInt(Book::pence).sum();
          return books.isEmpty() ? 0 : sum + shop.delivery.Postage.forGoods(sum);
        }
      }""";

  @RegisterExtension private final BrowsedSite site = BrowsedSite.ofOwnCourse();

  @Test
  void aLearnerWritesUploadsAndReopensSeveralFiles() throws IOException {
    Page page = site.newVisitor();
    page.navigate(site.at("exercises/structuring-an-application/two-packages"));
    Locator card = page.locator(".card");
    // The postage differs by variant.
    String pence =
        card.locator(".prose li").first().innerText().replaceFirst("(?s).*returns (\\d+).*", "$1");
    String postage = POSTAGE.replace("295", pence);
    Locator tabs = card.locator("[role=tab]");
    Locator chosen = card.locator("[role=tab][aria-selected=true]");
    assertThat(tabs)
        .hasText(
            new String[] {
              "Checkout.java",
              "Postage.java",
              "Book.java given",
              "Main.java given",
              "CheckoutTest.java test"
            });
    chosen.press("End");
    Cards.type(card, "typed");
    assertThat(card.locator(".ace_content")).containsText("class CheckoutTest");
    assertThat(button(card, "Delete")).isDisabled();

    button(card, "New file").click();
    page.keyboard().type("Draft\n");
    Cards.type(card, "package shop;\nclass Extra {\n  int n = missing;\n}");
    button(card, "Rename").click();
    page.keyboard().type("Extra\n");
    page.reload();
    button(card, "Submit").click();
    assertThat(card.locator(".headline")).containsText("This does not run");
    assertThat(chosen).hasText("Extra.java");
    chosen.press("Home");
    card.locator(".line-link").getByText("shop/Extra.java, line 3").press("Enter");
    assertThat(chosen).hasText("Extra.java");
    assertThat(card.locator(".fault-line")).hasText("3");

    button(card, "Delete").click();
    button(card, "Undo").click();
    assertThat(card.locator(".ace_content")).containsText("missing");
    button(card, "Delete").click();
    upload(card, "Checkout (1).java", ("\uFEFF" + CHECKOUT).getBytes(UTF_8));
    assertThat(card.locator(".file-note")).containsText("Uploaded shop/Checkout.java.");
    upload(card, "work.zip", zipOfPostage(POSTAGE.replace("295", "1 / 0")));
    assertThat(card.locator(".file-note")).containsText("Uploaded shop/delivery/Postage.java.");
    button(card, "Run").click();
    assertThat(card.locator(".line-link").first()).hasText("line 3 of shop/delivery/Postage.java");
    Cards.submit(card, postage, "Correct");

    button(card, "Attempts").click();
    assertThat(card.locator(".attempts .file-name")).hasCount(5);
    button(card, "Rename").click();
    Axe.check(page);
    button(card, "Reopen attempt 1").click();
    assertThat(tabs.nth(1)).hasText("Extra.java");
    assertThat(card.locator(".outcome .headline")).containsText("This does not run");
    assertEquals(List.of(), site.takeComplaints());
  }

  private static void upload(Locator card, String name, byte[] bytes) {
    card.page()
        .waitForFileChooser(() -> button(card, "Upload").click())
        .setFiles(new FilePayload(name, "application/octet-stream", bytes));
  }

  private static byte[] zipOfPostage(String code) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("work/src/main/java/shop/delivery/Postage.java"));
      zip.write(code.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("__MACOSX/work/._Postage.java"));
      zip.write(0);
    }
    return bytes.toByteArray();
  }
}
