public record Recipe(String title, int minutes) {}

public record Results(List<Recipe> recipes, int page, int pages) {}
