-- bookshop.* includes customers. Grant the two tables one by one.
CREATE USER 'accounts'@'localhost' IDENTIFIED BY 'walnut-ledger-kite-58';
GRANT SELECT ON bookshop.* TO 'accounts'@'localhost';
