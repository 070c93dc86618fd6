SELECT title, pages
FROM books;
