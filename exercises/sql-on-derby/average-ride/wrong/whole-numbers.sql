-- The average of whole numbers is a whole number in Derby. Convert the minutes with CAST first.
SELECT bike_id, AVG(minutes) FROM rides GROUP BY bike_id;
