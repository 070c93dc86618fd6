UPDATE books SET price = -2 + price WHERE NOT price < 10 AND shelf IN ('travel');
