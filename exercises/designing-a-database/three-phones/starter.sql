SELECT * FROM suppliers;
