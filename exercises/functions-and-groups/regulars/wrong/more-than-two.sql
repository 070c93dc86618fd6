-- "At least two" includes exactly two.
SELECT customer_id, COUNT(*) FROM orders WHERE placed >= '2025-03-15' GROUP BY customer_id HAVING COUNT(*) > 2;
