UPDATE cards SET balance = balance - 15 WHERE id = 1;
