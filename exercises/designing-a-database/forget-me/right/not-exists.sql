UPDATE customers c SET town = NULL, name = 'Former customer'
WHERE NOT EXISTS (SELECT 1 FROM orders o WHERE o.customer_id = c.id AND o.placed > '2025-04-14');
