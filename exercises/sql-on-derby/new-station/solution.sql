INSERT INTO stations (name, docks) VALUES ('Airport', 10);
INSERT INTO bikes (model, electric, station_id) VALUES ('Cargo', TRUE, IDENTITY_VAL_LOCAL());
