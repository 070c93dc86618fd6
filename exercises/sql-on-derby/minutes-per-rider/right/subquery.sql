SELECT first_name, last_name, total
FROM riders JOIN (SELECT rider_id, SUM(minutes) AS total FROM rides GROUP BY rider_id) AS t ON t.rider_id = riders.id;
