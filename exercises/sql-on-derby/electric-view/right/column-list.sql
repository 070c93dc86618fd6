CREATE VIEW parked_electric (id, model, station) AS
SELECT bikes.id, model, name FROM bikes, stations WHERE station_id = stations.id AND electric = TRUE;
