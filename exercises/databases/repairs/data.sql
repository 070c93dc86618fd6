INSERT INTO parts VALUES
  ('BELL', 14, 4.50), ('CHAIN', 3, 18.00), ('LAMP', 0, 12.00), ('TUBE', 25, 5.25);

INSERT INTO delivery VALUES
  ('CHAIN', 10, 19.50), ('PEDAL', 6, 9.00), ('TUBE', 20, 5.00);

INSERT INTO counts VALUES
  ('BELL', 12), ('CHAIN', 0), ('SEAT', 2);
