System.out.println("https://books.example/books");
