-- books.id is the book's own number. The column that points at its author is author_id.
SELECT title, name FROM books JOIN authors ON books.id = authors.id WHERE shelf = '{{shelf}}';
