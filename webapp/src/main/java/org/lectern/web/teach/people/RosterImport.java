package org.lectern.web.teach.people;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.lectern.web.http.Gzip;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Members;
import org.lectern.web.store.classes.RosterEntry;
import org.lectern.web.store.classes.Rosters;
import org.lectern.web.teach.roster.Roster;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/**
 * A roster's preview, and then its import. The preview's form carries the file, so the server keeps
 * nothing in between, and the import reads the very bytes that were shown.
 */
public final class RosterImport {
  /**
   * The page.
   *
   * @param effects one for each of the roster's learners
   * @param absent learners of the class whom the file does not list
   */
  public record Preview(
      String fileName,
      String domain,
      String packed,
      Roster roster,
      List<Rosters.Effect> effects,
      List<Member> absent) {

    public int count(Rosters.Effect effect) {
      return Collections.frequency(effects, effect);
    }
  }

  private RosterImport() {}

  public static HttpReply preview(ClassRequest request) {
    PostedForm.Upload file =
        request
            .form()
            .upload("file")
            .orElseThrow(() -> HttpException.malformed("Choose a file first."));
    String domain = request.form().optional("domain").orElse("");
    Roster roster = Roster.read(file.name(), file.bytes(), domain);
    if (!roster.sound()) {
      return new JspView(
          422,
          "teach/people/roster",
          new Preview(file.name(), domain, "", roster, List.of(), List.of()));
    }
    Members members = request.teaching().members();
    Set<String> listed =
        roster.learners().stream().map(RosterEntry::email).collect(Collectors.toSet());
    return new JspView(
        "teach/people/roster",
        new Preview(
            file.name(),
            domain,
            pack(file.bytes()),
            roster,
            request.teaching().rosters().preview(request.room().id(), roster.learners()),
            members.of(request.room().id(), Member.Seat.LEARNER).stream()
                .filter(member -> !listed.contains(member.address()))
                .toList()));
  }

  public static HttpReply confirm(ClassRequest request) {
    Roster roster =
        Roster.read(
            "The roster",
            unpack(request.form().required("packed")),
            request.form().required("domain"));
    if (!roster.sound()) {
      throw HttpException.malformed(roster.problems().get(0));
    }
    request.teaching().rosters().enrol(request.room().id(), roster.learners());
    return LearnerList.back(request, SuccessNotice.IMPORTED);
  }

  /** Compressed, or the text of a file of the greatest size would not fit in a request. */
  private static String pack(byte[] file) {
    return Base64.getEncoder().encodeToString(Gzip.compress(file));
  }

  private static byte[] unpack(String packed) {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
      // One byte past the limit is enough for the reader to refuse it.
      return in.readNBytes((Roster.MAX_MEGABYTES << 20) + 1);
    } catch (IOException | IllegalArgumentException e) {
      throw HttpException.malformed("The roster did not arrive whole. Upload it again.");
    }
  }
}
