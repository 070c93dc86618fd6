package org.lectern.web.teach.people;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.lectern.web.teach.route.ClassForm;

/** The time zones that a class can have: UTC and the regions that the JDK knows. */
public final class TimeZones {
  public static final List<String> ALL =
      ZoneId.getAvailableZoneIds().stream()
          .filter(
              id ->
                  id.matches(
                      "UTC|(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+"))
          .sorted()
          .toList();

  private TimeZones() {}

  /** The server's, which the page's script replaces with the browser's. */
  public static String local() {
    String id = ZoneId.systemDefault().getId();
    return ALL.contains(id) ? id : "UTC";
  }

  public static ZoneId read(ClassForm typed) {
    String id = typed.text("zone");
    if (ALL.contains(id)) {
      return ZoneId.of(id);
    }
    typed.refuse("zone", "Choose a time zone from the list.");
    return ZoneOffset.UTC;
  }
}
