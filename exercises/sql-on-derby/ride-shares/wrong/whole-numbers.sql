-- Whole numbers divide to a whole number. Convert one side with CAST first.
SELECT rider_id, 100 * SUM(CASE WHEN electric THEN 1 ELSE 0 END) / COUNT(*)
FROM rides JOIN bikes ON bikes.id = bike_id GROUP BY rider_id;
