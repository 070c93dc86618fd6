SELECT c.name, o.placed
FROM customers c
LEFT JOIN orders o ON o.customer_id = c.id;
