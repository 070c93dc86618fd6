// Only the first parameter follows a question mark. Put & before the second.
System.out.println("https://books.example/books?shelf=travel?page=2");
