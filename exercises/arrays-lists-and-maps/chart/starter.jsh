record Book(String title, int sold) {}

void rank(List<Book> books) {

}

List<Book> week = new ArrayList<>(List.of(
    new Book("Poems", 4), new Book("Diary", 9), new Book("Atlas", 4)));
rank(week);
System.out.println(week);
