UPDATE customers
SET name = 'Former customer', town = NULL
WHERE id NOT IN (SELECT customer_id FROM orders WHERE placed >= '2025-04-15');
