package org.lectern.web.classes.people;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.lectern.web.classes.route.Typed;

/** The time zones that a class can have: places, whose clocks the JDK knows. */
final class Zones {
  static final List<String> ALL =
      ZoneId.getAvailableZoneIds().stream()
          .filter(
              id ->
                  id.matches(
                      "UTC|(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+"))
          .sorted()
          .toList();

  private Zones() {}

  /** The server's, which the page's script replaces with the browser's. */
  static String local() {
    String id = ZoneId.systemDefault().getId();
    return ALL.contains(id) ? id : "UTC";
  }

  static ZoneId read(Typed typed) {
    String id = typed.text("zone");
    if (ALL.contains(id)) {
      return ZoneId.of(id);
    }
    typed.refuse("zone", "Choose a time zone from the list.");
    return ZoneOffset.UTC;
  }
}
