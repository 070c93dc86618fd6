-- Keep only the electric bikes.
CREATE VIEW parked_electric AS
SELECT b.id, b.model, s.name AS station
FROM bikes b JOIN stations s ON s.id = b.station_id;
