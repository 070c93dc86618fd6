SELECT book_id, SUM(copies) AS sold
FROM orders
GROUP BY book_id;
