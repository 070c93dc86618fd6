package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** "Try it" in Chromium, on the WAR and its own course. */
class LiveSiteIT {
  @RegisterExtension static BrowsedSite site = BrowsedSite.ofOwnCourse();

  private final Page page = site.newVisitor();
  private final Locator bench = page.locator(".workbench").last();
  private final FrameLocator frame = bench.frameLocator(".live-window iframe");

  private Locator button(String name) {
    return Cards.button(bench, name);
  }

  private void tryOut(String exercise, String code) {
    page.navigate(site.at("exercises/" + exercise));
    Cards.type(bench, code);
    button("Try it").click();
  }

  /** Each page comes in a new frame, so this waits until the old one has gone. */
  private void leaveBy(Locator control) {
    bench.locator("iframe").evaluate("frame => frame.dataset.old = ''");
    control.click();
    assertThat(bench.locator("iframe:not([data-old])")).isVisible();
  }

  private void use(AriaRole role, String name) {
    leaveBy(
        frame.getByRole(role, new FrameLocator.GetByRoleOptions().setName(name).setExact(true)));
  }

  private void follow(String link) {
    use(AriaRole.LINK, link);
  }

  private void press(String button) {
    use(AriaRole.BUTTON, button);
  }

  private void sendAccount(String name, String password, String button) {
    frame.getByLabel("Name").fill(name);
    frame.getByLabel("Password").fill(password);
    press(button);
  }

  private void logIn(String name, String password) {
    follow("Log in");
    sendAccount(name, password, "Log in");
    assertThat(frame.locator("h1")).hasText("Hello, " + name);
  }

  private void openMessagesOf(String name) {
    follow("Members");
    follow(name);
    follow("Messages for " + name);
  }

  @Test
  void aLearnerSignsUpThroughTheirOwnServletAndThenSubmitsIt() throws IOException {
    String answer = Files.readString(Path.of("../exercises/social-network/sign-up/solution.jsh"));
    tryOut("social-network/sign-up", answer);
    sendAccount("kit", "long enough", "Join");
    assertThat(frame.locator(".notice")).containsText("You have joined");
    assertThat(
            bench.locator(
                ".live-requests summary", new Locator.LocatorOptions().setHasText("POST")))
        .containsText("302 Found");

    follow("Sign up");
    sendAccount("kit", "long enough", "Join");
    assertThat(frame.locator(".problem")).hasText("That name is taken.");
    leaveBy(button("Start again"));
    sendAccount("kit", "long enough", "Join");
    assertThat(frame.locator(".notice")).isVisible();

    button("Submit").click();
    assertThat(bench.locator(".outcome .headline")).containsText("Correct");
    bench.locator(".live-requests summary").last().click();
    Axe.check(page);
    assertEquals(List.of(), site.takeComplaints());
  }

  @Test
  void theWholeSiteRunsTheLearnersOwnAnswerAndGoesHomeWithIt() throws IOException {
    String own =
        Files.readString(Path.of("../exercises/social-network/sign-up/solution.jsh"))
            .replace("SignUp", "Home2")
            .replace("\"/?joined\"", "\"/?joined=mine\"");
    page.navigate(site.at("exercises/social-network/sign-up"));
    Cards.type(bench, own);
    button("Submit").click();
    assertThat(bench.locator(".outcome .headline")).containsText("Correct");

    page.navigate(site.at("lessons/review-social-network"));
    button("Try it").click();
    assertThat(bench.locator(".live-note")).containsText("Your own answers run 1 of");
    follow("Sign up");
    sendAccount("kit", "long enough", "Join");
    assertThat(bench.getByLabel("Address")).hasValue("/?joined=mine");
    leaveBy(button("Back"));
    assertThat(bench.getByLabel("Address")).hasValue("/sign-up");
    leaveBy(button("Back"));
    assertThat(button("Back")).isDisabled();

    try (ZipFile zip =
        new ZipFile(page.waitForDownload(button("Download")::click).path().toFile())) {
      List<String> names =
          zip.stream().map(file -> file.getName().replaceFirst(".*/", "")).toList();
      assertTrue(
          names.containsAll(List.of("pom.xml", "Home2.java", "LogIn.java", "Numbers.java")),
          names::toString);
      assertFalse(names.contains("SignUp.java"));
    }
  }

  @Test
  void twoMembersUseTheWholeSocialNetwork() throws IOException {
    page.navigate(site.at("lessons/review-social-network"));
    button("Try it").click();
    follow("Sign up");
    frame.getByLabel("Name").fill("mina");
    assertThat(frame.locator("#name-note")).hasText("That name is not available.");
    frame.getByLabel("Name").fill("kit");
    assertThat(frame.locator("#name-note")).hasText("That name is free.");
    sendAccount("kit", "long enough", "Join");
    logIn("kit", "long enough");
    follow("Profile");
    frame.getByLabel("About you").fill("Café <b>owner</b>");
    press("Save");
    frame
        .getByLabel("Your picture")
        .setInputFiles(new FilePayload("me.png", "image/png", picture(7)));
    press("Upload");

    leaveBy(button("Visitor 2"));
    follow("Sign up");
    frame.getByLabel("Name").fill("kit");
    assertThat(frame.locator("#name-note")).hasText("That name is not available.");
    sendAccount("sol", "just as long", "Join");
    logIn("sol", "just as long");
    follow("Members");
    press("Follow kit");
    follow("kit");
    assertThat(frame.locator("#about")).hasText("Café <b>owner</b>");
    assertThat(frame.locator(".portrait")).hasJSProperty("naturalWidth", 7);
    follow("Messages for kit");
    frame.getByLabel("Your message").fill("Hello, all");
    press("Send");
    frame.getByLabel("Your message").fill("Only for you");
    frame.getByLabel("Private").check();
    press("Send");

    leaveBy(button("Visitor 1"));
    follow("Members");
    press("Follow sol");
    assertThat(frame.locator(".member", new FrameLocator.LocatorOptions().setHasText("sol")))
        .hasText("sol is your friend");
    follow("Messages");
    assertThat(frame.locator(".message"))
        .hasText(new String[] {"sol whispered: Only for you", "sol wrote: Hello, all"});

    press("Log out");
    logIn("theo", "open-sesame");
    openMessagesOf("kit");
    assertThat(frame.locator(".message")).hasText(new String[] {"sol wrote: Hello, all"});
    leaveBy(button("Visitor 2"));
    leaveBy(frame.locator(".private button"));
    assertThat(frame.locator("h1")).hasText("Messages for sol");
    openMessagesOf("kit");
    assertThat(frame.locator(".message")).hasText(new String[] {"sol wrote: Hello, all"});
    assertEquals(List.of(), site.takeComplaints());
  }

  @Test
  void aSiteCanAskForBasicAuthentication() {
    tryOut(
        "forms/greeting",
        """
        void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
          String given = request.getHeader("Authorization");
          response.setHeader("WWW-Authenticate", "Basic realm=\\"<Staff>\\"");
          response.setStatus(given == null ? 401 : 200);
          response.getWriter().print(given == null ? "Who?" : new String(Base64.getDecoder().decode(given.substring(6))));
        }""");
    assertThat(bench.locator(".live-sign-in q")).hasText("<Staff>");
    bench.getByLabel("Name").fill("zoë");
    bench.getByLabel("Password").fill("a:b");
    leaveBy(button("Sign in"));
    assertThat(frame.locator("body")).hasText("zoë:a:b");
    leaveBy(button("Visitor 2"));
    assertThat(frame.locator("body")).hasText("Who?");
    Axe.check(page);
  }

  @Test
  void aPagesScriptReachesItsOwnSiteAndNothingOfLecterns() {
    tryOut(
        "forms/greeting",
        """
        void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
          response.getWriter().print(request.getReader().readLine());
        }
        void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
          response.getWriter().print(\"""
            <body><script type=module>
            for (const attempt of [() => document.cookie, () => parent.document.title, () => localStorage.length,
                () => fetch("%s"), async () => (await fetch("hello", {method: "POST", body: "echo"})).text()]) {
              try { document.body.append(await attempt(), " "); } catch (error) { document.body.append(error.name, " "); }
            }</script>\""");
        }"""
            .formatted(site.at("")));
    assertThat(frame.locator("body"))
        .hasText(
            "SecurityError SecurityError SecurityError TypeError echo",
            new LocatorAssertions.HasTextOptions().setUseInnerText(true));
  }

  @Test
  void aViewIsShownWithItsModel() {
    tryOut("templates/wish-list", "<h1>${1 + 2} for ${param.who}</h1><a href='?who=me'>Mine</a>");
    follow("Mine");
    assertThat(frame.locator("h1")).hasText("3 for me");
  }

  @Test
  void aViewsOutputAndItsCounterexampleMeetTheAccessibilityRules() throws IOException {
    String answer = Files.readString(Path.of("../exercises/templates/wish-list/solution.jsp"));
    tryOut(
        "templates/wish-list", answer.replace("<c:out value=\"${book.title}\"/>", "${book.title}"));
    assertThat(frame.locator("li").first()).isVisible();
    button("Submit").click();
    button("Run my code on this data").click();
    assertThat(bench.locator(".rerun-output")).containsText("<b>big</b>");
    Axe.check(page);
    assertEquals(List.of(), site.takeComplaints());
  }

  private static byte[] picture(int width) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, width, BufferedImage.TYPE_INT_RGB), "png", png);
    return png.toByteArray();
  }
}
