CREATE VIEW free_docks (name, spaces) AS
SELECT name, docks - (SELECT COUNT(*) FROM bikes WHERE station_id = stations.id) FROM stations;
