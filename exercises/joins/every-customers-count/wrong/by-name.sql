-- Two customers with the same name are counted as one. Group by the id as well.
SELECT c.name, COUNT(o.id) FROM customers c LEFT JOIN orders o ON o.customer_id = c.id AND o.placed >= '2025-04-01'
GROUP BY c.name;
