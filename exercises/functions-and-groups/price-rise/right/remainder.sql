UPDATE books SET price = price - price % 1 + 0.99 WHERE price <= {{below}};
