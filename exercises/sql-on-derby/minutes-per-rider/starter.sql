SELECT p.first_name, p.last_name, SUM(r.minutes)
FROM riders p JOIN rides r ON r.rider_id = p.id
GROUP BY p.id;
