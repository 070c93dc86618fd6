SELECT id, copies
FROM orders
WHERE placed = (SELECT MAX(placed) FROM orders);
