SELECT r.rider_id, AVG(CAST(CASE WHEN b.electric THEN 100 ELSE 0 END AS DOUBLE))
FROM rides r JOIN bikes b ON b.id = r.bike_id
GROUP BY r.rider_id;
