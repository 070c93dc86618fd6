SELECT b.title
FROM books b
LEFT JOIN orders o ON o.book_id = b.id
WHERE o.id IS NULL;
