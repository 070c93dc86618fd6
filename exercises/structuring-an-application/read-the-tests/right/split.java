package blog;

import java.util.ArrayList;
import java.util.List;

public class Slug {
    public static String of(String title) {
        List<String> words = new ArrayList<>(List.of(title.toLowerCase().split("[^a-z0-9]")));
        words.removeIf(String::isEmpty);
        return words.isEmpty() ? "post" : String.join("-", words);
    }
}
