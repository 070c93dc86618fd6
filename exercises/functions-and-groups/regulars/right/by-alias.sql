SELECT customer_id, COUNT(id) AS n FROM orders WHERE placed > '2025-03-{{before}}' GROUP BY customer_id HAVING n > 1;
