CREATE USER accounts@localhost IDENTIFIED BY 'another-password-entirely';
GRANT SELECT ON books TO accounts@localhost;
GRANT SELECT ON TABLE orders TO accounts@localhost;
