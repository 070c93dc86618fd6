SELECT b.title
FROM books b
JOIN orders o ON o.book_id = b.id;
