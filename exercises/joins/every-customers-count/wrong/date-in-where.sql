-- The customers with 0 have gone, because WHERE drops their rows after the join. Move the date test into ON.
SELECT c.name, COUNT(o.id) FROM customers c LEFT JOIN orders o ON o.customer_id = c.id
WHERE o.placed >= '2025-04-01' GROUP BY c.id, c.name;
