-- A LEFT JOIN also keeps the bikes that are at no station.
CREATE VIEW parked_electric AS
SELECT b.id, b.model, s.name AS station
FROM bikes b LEFT JOIN stations s ON s.id = b.station_id
WHERE b.electric;
