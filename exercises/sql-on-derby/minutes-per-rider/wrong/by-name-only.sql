-- Two riders with the same name become one group. Group by the rider's id too.
SELECT p.first_name, p.last_name, SUM(r.minutes)
FROM riders p JOIN rides r ON r.rider_id = p.id
GROUP BY p.first_name, p.last_name;
