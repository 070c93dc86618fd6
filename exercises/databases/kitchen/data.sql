INSERT INTO recipes VALUES
  (1, 'Leek and potato soup', 'starter', 35, 'Soften the leeks in butter, add potato and stock, and simmer.'),
  (2, 'Egg fried rice', 'main', 15, 'Fry cold rice with garlic, then stir in an egg and peas.'),
  (3, 'Lemon rice pudding', 'pudding', 90, 'Bake the rice slowly with milk, sugar and lemon peel.'),
  (4, 'Garlic mushrooms', 'starter', 15, 'Fry sliced mushrooms in butter with garlic, then add more garlic.'),
  (5, 'Shepherd''s pie', 'main', 75, 'Brown the lamb with onion, cover with mashed potatoes, and bake.'),
  (6, 'Liquorice ice cream', 'pudding', 240, 'Melt the liquorice in warm cream, cool it, and freeze.'),
  (7, 'Veggie noodles', 'main', 20, 'Toss noodles with ginger, peanuts and one big mushroom.'),
  (8, 'Lemon chicken', 'main', 60, 'Roast the chicken with lemon and garlic. Serve with brown rice.');

INSERT INTO reviews VALUES
  (1, 2, 'mabel', 5, 'Quick, cheap and gone in minutes.'),
  (2, 2, 'jun', 4, NULL),
  (3, 3, 'mabel', 2, 'Too sweet, and mine burnt on top.'),
  (4, 4, 'rafi', 5, 'Nobody would sit next to me. Worth it.'),
  (5, 8, 'jun', 4, 'Needs more lemon.'),
  (6, 8, 'rafi', 3, 'A little dry.'),
  (7, 2, 'rafi', 4, 'Better with a second egg.');
