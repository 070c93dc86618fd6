SELECT title, (pages + {{less}}) DIV {{pace}} FROM books;
