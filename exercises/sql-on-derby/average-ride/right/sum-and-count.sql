SELECT bike_id, CAST(SUM(minutes) AS DOUBLE) / COUNT(*) FROM rides GROUP BY bike_id;
