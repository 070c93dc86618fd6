-- LIMIT 1 gives one order, even when several were placed that day. Compare placed with the latest date.
SELECT id, copies FROM orders ORDER BY placed DESC, id LIMIT 1;
