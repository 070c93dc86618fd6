SELECT id, copies, placed FROM orders;
