CREATE VIEW free_docks AS
SELECT s.name, s.docks - COUNT(b.id) AS spaces
FROM stations s LEFT JOIN bikes b ON b.station_id = s.id
GROUP BY s.name, s.docks;
