-- With no WHERE, the whole shop goes on sale.
UPDATE books SET price = price - {{off}};
