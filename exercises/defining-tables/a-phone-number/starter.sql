DESCRIBE customers;
