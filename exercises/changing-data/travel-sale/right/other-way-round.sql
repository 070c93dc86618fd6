UPDATE books SET price = -{{off}} + price WHERE NOT price < 10 AND shelf IN ('travel');
