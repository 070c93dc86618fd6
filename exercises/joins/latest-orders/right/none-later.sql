SELECT id, copies FROM orders o WHERE NOT EXISTS (SELECT 1 FROM orders later WHERE later.placed > o.placed);
