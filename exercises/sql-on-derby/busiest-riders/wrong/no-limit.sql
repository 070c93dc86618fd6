-- Derby has no LIMIT, but you still need only {{words}} rows. Use FETCH FIRST.
SELECT p.first_name || ' ' || p.last_name, COUNT(*) AS total
FROM riders p JOIN rides r ON r.rider_id = p.id
GROUP BY p.id, p.first_name, p.last_name
ORDER BY total DESC, p.id;
