CREATE USER tablet@localhost IDENTIFIED BY 'a-different-password';
GRANT UPDATE ON supplies TO tablet@localhost;
GRANT SELECT ON supplies TO tablet@localhost;
GRANT SELECT ON animals TO tablet@localhost;
