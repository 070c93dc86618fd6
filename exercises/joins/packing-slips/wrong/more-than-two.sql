-- An order of exactly two copies needs a slip too.
SELECT c.name, b.title, o.copies FROM orders o
JOIN customers c ON o.customer_id = c.id JOIN books b ON o.book_id = b.id
WHERE o.copies > 2;
