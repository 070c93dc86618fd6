-- The next id depends on what others have added. Ask Derby for it.
INSERT INTO stations (name, docks) VALUES ('Airport', 10);
INSERT INTO bikes (model, electric, station_id) VALUES ('Cargo', TRUE, 5);
