SELECT title, CEILING(pages / {{pace}}) AS evenings
FROM books;
