INSERT INTO members VALUES
  (1, 'Amara Okafor', 'amara@example.com', 40.00),
  (2, 'Ben Larsen', 'ben@example.com', 5.50),
  (3, 'Chen Yu', 'chen@example.com', 0.00),
  (4, 'Dalia Haddad', 'dalia@example.com', 18.25);

INSERT INTO films VALUES
  (1, 'The Paper Harbor', 9.00, 40),
  (2, 'Night Bus', 7.50, 3),
  (3, 'Seven Winters', 12.00, 0),
  (4, 'A Small Robot', 6.00, 25);

INSERT INTO bookings VALUES (1, 1, 1, 2), (2, 2, 3, 4), (3, 1, 3, 1), (4, 4, 2, 6), (5, 1, 2, 3);

INSERT INTO price_changes VALUES (1, 3, 10.00, 12.00);

INSERT INTO snacks VALUES
  (1, 'Popcorn', '{"grams": 120, "taste": "salty", "tags": ["vegan", "warm"]}'),
  (2, 'Ice cream', '{"grams": 90, "taste": "sweet", "tags": ["milk"]}'),
  (3, 'Peanuts', '{"grams": 60, "taste": "salty", "tags": ["nuts", "vegan"], "offer": 15}'),
  (4, 'Lemonade', '{"ml": 330, "taste": "sweet", "tags": ["vegan"]}');
