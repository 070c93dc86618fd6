-- An order's own id says nothing about its book. Follow book_id.
SELECT c.name, b.title, o.copies FROM orders o
JOIN customers c ON o.customer_id = c.id JOIN books b ON o.id = b.id
WHERE o.copies >= 2;
