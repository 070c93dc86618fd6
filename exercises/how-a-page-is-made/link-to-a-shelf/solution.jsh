System.out.println("https://books.example/books?shelf=travel&page=2");
