SELECT bike_id, AVG(minutes * 1.0) FROM rides GROUP BY bike_id;
