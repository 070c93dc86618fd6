SELECT rider_id, 100.0 * SUM(CASE WHEN electric THEN 1 ELSE 0 END) / COUNT(*)
FROM rides JOIN bikes ON bikes.id = bike_id GROUP BY rider_id;
