INSERT INTO stations (name, docks) VALUES
  ('Market Square', 12), ('North Park', 8), ('River Bridge', 20), ('University', 15);

INSERT INTO bikes (model, electric, station_id) VALUES
  ('City 3', FALSE, 1),
  ('City 7', FALSE, 1),
  ('Volt City', TRUE, 1),
  ('Cargo', TRUE, 2),
  ('CITY MINI', FALSE, 3),
  ('Trail', FALSE, NULL);

INSERT INTO riders (first_name, last_name, nickname) VALUES
  ('Amara', 'Okafor', 'Mara'),
  ('Jonas', 'Berg', NULL),
  ('Mei', 'Tanaka', NULL),
  ('Luis', 'Ortega', 'Lucho');

INSERT INTO rides (bike_id, rider_id, ride_date, minutes) VALUES
  (1, 1, '2025-04-28', 12),
  (3, 2, '2025-05-01', 45),
  (1, 2, '2025-05-09', 25),
  (4, 1, '2025-05-17', 90),
  (2, 3, '2025-05-31', 8),
  (3, 1, '2025-06-01', 30),
  (5, 3, '2025-06-04', 25),
  (3, 2, '2025-06-12', 61);
