SELECT c.name, o.copies
FROM orders o
JOIN customers c ON o.customer_id = c.id;
