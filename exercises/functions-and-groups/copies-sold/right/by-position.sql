SELECT o.book_id, SUM(o.copies) FROM orders AS o GROUP BY 1 ORDER BY 2 DESC;
