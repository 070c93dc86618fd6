SELECT bike_id, COUNT(CASE WHEN minutes > 30 THEN 1 END) FROM rides GROUP BY bike_id;
