-- COUNT says how many orders there were. To add up their copies, use SUM.
SELECT book_id, COUNT(copies) FROM orders GROUP BY book_id;
