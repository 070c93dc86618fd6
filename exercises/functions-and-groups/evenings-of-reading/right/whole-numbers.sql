SELECT title, (pages + 39) DIV 40 FROM books;
