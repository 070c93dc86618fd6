-- This forgets anyone who has an old order, even if they also have a new one. Look for customers with no recent order.
UPDATE customers SET name = 'Former customer', town = NULL WHERE id IN (SELECT customer_id FROM orders WHERE placed < '2025-04-15');
