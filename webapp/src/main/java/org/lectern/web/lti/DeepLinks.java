package org.lectern.web.lti;

import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.grader.course.Chapter;
import org.lectern.grader.course.Course;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.Secret;
import org.lectern.web.lti.message.LinkTarget;
import org.lectern.web.lti.message.LmsLaunch;
import org.lectern.web.lti.message.LtiNames;
import org.lectern.web.lti.message.ToolKey;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.lti.Platform;

/** Deep Linking 2.0: lets an instructor choose what a new link in the LMS opens. */
public record DeepLinks(Course course, Store store, ToolKey key) {
  private static final Duration TIME_TO_CHOOSE = Duration.ofHours(1);

  /** {@code connected} says whether the LMS's course has a class. */
  public record LinkChoices(
      String ticket, boolean connected, List<Assignment> assignments, List<Chapter> chapters) {}

  /** The form that takes the choice back to the LMS. */
  public record LinkReply(String url, String token) {}

  /** A launch whose user has not chosen yet. */
  record OpenChoice(LmsLaunch launch) {}

  HttpReply offer(LmsLaunch launch) {
    return new JspView(
        "lti/choose",
        new LinkChoices(
            store.lti().tickets().issue(new OpenChoice(launch), TIME_TO_CHOOSE),
            store.lti().courses().find(launch.course()).isPresent(),
            assignments(launch),
            course.chapters()));
  }

  HttpReply respond(LtiRequest request) {
    LmsLaunch launch =
        store
            .lti()
            .tickets()
            .take(OpenChoice.class, request.field("ticket"))
            .orElseThrow(LaunchSteps::usedUp)
            .launch();
    Platform platform =
        store.lti().platforms().find(launch.course().platform()).orElseThrow(LaunchSteps::usedUp);
    LmsLaunch.DeepLinkSettings settings = Objects.requireNonNull(launch.deepLink());
    request.mayBeFramedBy(platform.allOrigins());
    JWTClaimsSet.Builder claims =
        new JWTClaimsSet.Builder()
            .audience(platform.issuer())
            .claim("nonce", Secret.create())
            .claim(LtiNames.CLAIM + "deployment_id", launch.course().deployment())
            .claim(LtiNames.CLAIM + "message_type", "LtiDeepLinkingResponse")
            .claim(LtiNames.CLAIM + "version", LtiNames.VERSION)
            .claim(LtiNames.DEEP_LINK_CLAIM + "data", settings.data())
            .claim(
                LtiNames.DEEP_LINK_CLAIM + "content_items",
                List.of(item(request, launch, settings)));
    return new JspView(
        "lti/chosen", new LinkReply(settings.returnUrl(), key.sign(platform, claims)));
  }

  private Map<String, Object> item(
      LtiRequest request, LmsLaunch launch, LmsLaunch.DeepLinkSettings settings) {
    Map<String, Object> item =
        new HashMap<>(Map.of("type", "ltiResourceLink", "url", request.url("launch")));
    LinkTarget target =
        new LinkTarget(course.key(), request.field("lesson"), request.field("assignment"));
    item.put("custom", target.parameters());
    if (!target.assignment().isEmpty()) {
      Assignment assignment =
          assignments(launch).stream()
              .filter(each -> target.assignment().equals("" + each.id()))
              .findFirst()
              .orElseThrow(
                  () -> HttpException.notFound("This course's class has no such assignment."));
      item.put("title", assignment.title());
      if (settings.takesColumn() && assignment.possible().hundredths() > 0) {
        item.put("lineItem", LinkTarget.column(assignment));
      }
      store.lti().courses().visited(assignment.classId(), launch.services());
      store.lti().courses().expectColumn(assignment.classId());
    } else if (!target.lesson().isEmpty()) {
      item.put(
          "title",
          course
              .lesson(target.lesson())
              .orElseThrow(() -> HttpException.unknown("lesson", target.lesson()))
              .title());
    } else {
      item.put("title", course.title());
    }
    return item;
  }

  /** Only the course's own staff may see assignments that have not opened. */
  private List<Assignment> assignments(LmsLaunch launch) {
    return store
        .lti()
        .courses()
        .find(launch.course())
        .filter(connected -> launch.person().role().staff())
        .map(connected -> store.teaching().assignments().of(connected.room()))
        .orElse(List.of());
  }
}
