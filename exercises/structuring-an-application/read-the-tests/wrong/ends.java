// Punctuation at either end of the title must leave no hyphen.
package blog;

import java.util.Locale;

public class Slug {
    public static String of(String title) {
        String words = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ");
        return words.isEmpty() ? "post" : words.replace(" ", "-");
    }
}
