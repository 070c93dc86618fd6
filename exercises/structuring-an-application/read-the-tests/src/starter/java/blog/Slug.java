package blog;

public class Slug {
    public static String of(String title) {
        return title;
    }
}
