SELECT title, pages / {{pace}} AS evenings
FROM books;
