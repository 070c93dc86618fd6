SELECT bike_id, AVG(CAST(minutes AS DECIMAL(14, 6))) FROM rides GROUP BY bike_id;
