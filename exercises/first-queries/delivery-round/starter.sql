SELECT town FROM customers;
