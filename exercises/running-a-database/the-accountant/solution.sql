CREATE USER 'accounts'@'localhost' IDENTIFIED BY 'walnut-ledger-kite-58';
GRANT SELECT ON bookshop.orders TO 'accounts'@'localhost';
GRANT SELECT ON bookshop.books TO 'accounts'@'localhost';
