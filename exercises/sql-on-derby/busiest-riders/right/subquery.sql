SELECT first_name || ' ' || last_name, total
FROM riders JOIN (SELECT rider_id, COUNT(*) AS total FROM rides GROUP BY rider_id) AS t ON t.rider_id = id
ORDER BY total DESC, id FETCH NEXT {{count}} ROWS ONLY;
