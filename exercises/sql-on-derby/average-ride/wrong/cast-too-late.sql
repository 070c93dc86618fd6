-- AVG has already dropped the decimals. Convert the minutes before they are averaged.
SELECT bike_id, CAST(AVG(minutes) AS DOUBLE) FROM rides GROUP BY bike_id;
