package org.lectern.grader.runtime.browser.headless;

import java.util.HashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Parses each text once, for replays that meet the same pages again and again. A test gets no such
 * document, since it could change it.
 */
public final class ParsedPages {
  private static final int MAX_CHARACTERS = 100_000;

  private final Map<String, Document> parsed = new HashMap<>();
  private int characters;

  Document parse(String html) {
    Document document = parsed.get(html);
    if (document == null) {
      if (characters > MAX_CHARACTERS) {
        parsed.clear();
        characters = 0;
      }
      document = Jsoup.parse(html);
      parsed.put(html, document);
      characters += html.length();
    }
    return document;
  }
}
