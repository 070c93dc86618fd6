-- The third column must be called station. Name it with AS.
CREATE VIEW parked_electric AS
SELECT b.id, b.model, s.name FROM bikes b JOIN stations s ON s.id = b.station_id WHERE b.electric;
