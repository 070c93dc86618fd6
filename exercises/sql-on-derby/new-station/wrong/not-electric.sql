-- A bike is not electric by default. Give that column a value.
INSERT INTO stations (name, docks) VALUES ('Airport', 10);
INSERT INTO bikes (model, station_id) VALUES ('Cargo', IDENTITY_VAL_LOCAL());
