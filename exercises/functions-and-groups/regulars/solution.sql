SELECT customer_id, COUNT(*) AS orders
FROM orders
WHERE placed >= '2025-03-{{day}}'
GROUP BY customer_id
HAVING COUNT(*) >= 2;
