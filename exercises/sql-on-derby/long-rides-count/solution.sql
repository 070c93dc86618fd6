SELECT bike_id, SUM(CASE WHEN minutes > {{minutes}} THEN 1 ELSE 0 END) FROM rides GROUP BY bike_id;
