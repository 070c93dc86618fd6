-- A CHECK does not refuse NULL. Add NOT NULL to stars.
CREATE TABLE ratings (id INT AUTO_INCREMENT PRIMARY KEY, stars TINYINT CHECK (stars BETWEEN 1 AND 5), signed VARCHAR(40) NOT NULL DEFAULT 'Anonymous');
