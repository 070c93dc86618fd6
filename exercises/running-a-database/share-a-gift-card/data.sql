INSERT INTO cards VALUES (1, 'Hana Whitlow', 40.00), (2, 'Theo Whitlow', 2.50), (3, 'Yusuf Merrick', 25.00);
