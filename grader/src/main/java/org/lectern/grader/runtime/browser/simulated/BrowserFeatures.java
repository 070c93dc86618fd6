package org.lectern.grader.runtime.browser.simulated;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a real browser has, whether or not the simulated one does. */
public final class BrowserFeatures {
  private static final Map<String, String> PARENTS = new HashMap<>();
  private static final Map<String, Set<String>> MEMBERS = new LinkedHashMap<>();
  private static final Map<String, String> TYPES_OF_TAGS = new HashMap<>();

  static {
    for (String line : ModuleBundler.resource("browser-features.txt").lines().skip(1).toList()) {
      List<String> words = List.of(line.split(" "));
      String type = words.get(0);
      PARENTS.put(type, words.get(1));
      MEMBERS.put(type, new LinkedHashSet<>(words.subList(2, words.size())));
      words.stream().filter(it -> it.startsWith("<")).forEach(tag -> TYPES_OF_TAGS.put(tag, type));
    }
  }

  private BrowserFeatures() {}

  static boolean has(String type, String member) {
    Set<String> members = MEMBERS.get(type);
    return members != null
        && (members.contains(member) || has(PARENTS.getOrDefault(type, ""), member));
  }

  static String typeOf(String tag) {
    return TYPES_OF_TAGS.getOrDefault("<" + tag + ">", "HTMLElement");
  }

  /** The members of these types, without those they inherit. */
  public static List<String> membersOf(String... types) {
    return Stream.of(types).flatMap(type -> MEMBERS.getOrDefault(type, Set.of()).stream()).toList();
  }
}
