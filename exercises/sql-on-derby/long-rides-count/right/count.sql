SELECT bike_id, COUNT(CASE WHEN minutes > {{minutes}} THEN 1 END) FROM rides GROUP BY bike_id;
