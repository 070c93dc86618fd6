-- COUNT(*) is 1 for a station with no bike. Count a column of bikes.
CREATE VIEW free_docks AS
SELECT s.name, s.docks - COUNT(*) AS spaces
FROM stations s LEFT JOIN bikes b ON b.station_id = s.id
GROUP BY s.name, s.docks;
