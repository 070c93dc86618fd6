-- Joining on <> pairs each book with the orders for other books. Use a LEFT JOIN on =, and look for NULL.
SELECT DISTINCT b.title FROM books b JOIN orders o ON o.book_id <> b.id;
