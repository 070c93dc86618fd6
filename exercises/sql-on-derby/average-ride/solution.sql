SELECT bike_id, AVG(CAST(minutes AS DOUBLE)) FROM rides GROUP BY bike_id;
