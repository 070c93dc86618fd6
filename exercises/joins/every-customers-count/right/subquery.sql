SELECT name, (SELECT COUNT(*) FROM orders WHERE customer_id = c.id AND placed > '2025-03-31') FROM customers c;
