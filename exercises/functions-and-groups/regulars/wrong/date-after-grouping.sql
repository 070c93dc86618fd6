-- The early orders are still being counted. Remove them with WHERE, before the rows are grouped.
SELECT customer_id, COUNT(*) FROM orders GROUP BY customer_id HAVING COUNT(*) >= 2 AND MAX(placed) >= '2025-03-{{day}}';
