SELECT title, pages / 40 AS evenings
FROM books;
