package org.lectern.grader.runtime.database.value;

import java.util.List;
import java.util.StringJoiner;
import org.lectern.grader.runtime.database.error.WarningListener;

/** The numbers behind ENUM and SET values: a place from 1, or one bit for each member. */
final class EnumMembers {
  private EnumMembers() {}

  static long number(String value, Type type) {
    if (type.base() == DataType.ENUM) {
      return type.members().indexOf(value) + 1L;
    }
    long bits = 0;
    for (String member : value.split(",", -1)) {
      int place = type.members().indexOf(member);
      bits |= place < 0 ? 0 : 1L << place;
    }
    return bits;
  }

  /** The value that a text or a number names, with a warning if it names none. */
  static String fit(Object value, Type from, Type type, Runnable onUnknown) {
    String text = Collation.withoutTrailingSpaces(Values.text(value, from));
    List<String> members = type.members();
    boolean numbered =
        value instanceof Number || (text.matches("\\d{1,5}") && find(text, type) < 0);
    long number = numbered ? Numbers.toLong(value, from, WarningListener.IGNORE) : 0;
    if (type.base() == DataType.ENUM) {
      long place = numbered ? number - 1 : find(text, type);
      if (place >= 0 && place < members.size()) {
        return members.get((int) place);
      }
      onUnknown.run();
      return "";
    }
    if (!numbered && !text.isEmpty()) {
      for (String member : text.split(",", -1)) {
        int place = find(member, type);
        if (place < 0) {
          onUnknown.run();
        } else {
          number |= 1L << place;
        }
      }
    }
    if (members.size() < 64 && number >>> members.size() != 0) {
      onUnknown.run();
    }
    StringJoiner chosen = new StringJoiner(",");
    for (int i = 0; i < members.size(); i++) {
      if ((number >>> i & 1) == 1) {
        chosen.add(members.get(i));
      }
    }
    return chosen.toString();
  }

  private static int find(String text, Type type) {
    for (int i = 0; i < type.members().size(); i++) {
      if (type.collation().compare(type.members().get(i), text) == 0) {
        return i;
      }
    }
    return -1;
  }
}
