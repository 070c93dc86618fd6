record Recipe(String title, int minutes) {}

record Results(List<Recipe> recipes, int page, int pages) {}
