SELECT bike_id, SUM(CASE WHEN minutes > 30 THEN 1 ELSE 0 END) FROM rides GROUP BY bike_id;
