-- COUNT counts every value that is not NULL, even 0. Use SUM.
SELECT bike_id, COUNT(CASE WHEN minutes > {{minutes}} THEN 1 ELSE 0 END) FROM rides GROUP BY bike_id;
