SELECT c.name, COUNT(o.id) AS orders
FROM customers c
LEFT JOIN orders o ON o.customer_id = c.id AND o.placed >= '2025-04-01'
GROUP BY c.id, c.name;
