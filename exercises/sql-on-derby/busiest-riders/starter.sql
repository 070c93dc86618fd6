SELECT CONCAT(p.first_name, ' ', p.last_name), COUNT(*) AS total
FROM riders p JOIN rides r ON r.rider_id = p.id
GROUP BY p.id
ORDER BY total DESC, p.id
LIMIT {{count}};
