package org.lectern.web.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.grader.text.SpreadsheetCsv;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Role;

/**
 * {@code POST /welcome-links}: CSV for a mail merge, with a link for each of the instructor's
 * learners who has yet to join. Fields named {@code learner} narrow it.
 */
final class WelcomeLinksServlet extends HttpServlet {
  private final Store store;

  WelcomeLinksServlet(Store store) {
    this.store = store;
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Account issuer = Visitor.of(request).require(Role.INSTRUCTOR);
    // A field may list many ids, as a form has room for fewer fields than a class has learners.
    Set<String> chosen =
        PostedForm.of(request).all("learner").stream()
            .flatMap(ids -> Arrays.stream(ids.split(",", -1)))
            .collect(Collectors.toSet());
    List<Member> holders =
        store.teaching().records().expected(issuer.id()).stream()
            .filter(holder -> chosen.isEmpty() || chosen.contains(Long.toString(holder.id())))
            .toList();
    if (holders.isEmpty()) {
      throw HttpException.notFound("None of your learners is waiting for a link.");
    }
    List<String> paths =
        store.links().forRecords(holders.stream().map(Member::id).toList(), issuer);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Name", "Email", "Link")));
    for (int i = 0; i < holders.size(); i++) {
      rows.add(
          List.of(
              holders.get(i).name(),
              holders.get(i).email(),
              RemoteClient.site(request) + paths.get(i)));
    }
    HttpReply.download("welcome-links.csv", "text/csv", SpreadsheetCsv.csv(rows))
        .render(request, response);
  }
}
