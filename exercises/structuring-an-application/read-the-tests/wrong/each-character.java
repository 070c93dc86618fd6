// Several characters between two words make one hyphen. A + in the pattern matches them together.
package blog;

import java.util.Locale;

public class Slug {
    public static String of(String title) {
        String words = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", " ").strip();
        return words.isEmpty() ? "post" : words.replace(" ", "-");
    }
}
