SELECT title, copies, name
FROM books
INNER JOIN orders ON book_id = books.id AND copies > 1
INNER JOIN customers ON customers.id = customer_id;
