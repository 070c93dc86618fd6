-- COUNT(*) counts the padded row of a customer with no order. Count a column of orders.
SELECT c.name, COUNT(*) FROM customers c LEFT JOIN orders o ON o.customer_id = c.id AND o.placed >= '2025-04-01'
GROUP BY c.id, c.name;
