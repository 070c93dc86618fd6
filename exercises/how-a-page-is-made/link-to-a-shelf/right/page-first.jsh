System.out.println("https://books.example/books?page=2&shelf=travel");
