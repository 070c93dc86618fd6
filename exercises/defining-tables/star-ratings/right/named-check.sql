CREATE TABLE ratings (
  id INT AUTO_INCREMENT PRIMARY KEY, stars TINYINT NOT NULL, signed VARCHAR(40) DEFAULT 'Anonymous' NOT NULL,
  CONSTRAINT one_to_five CHECK (stars > 0 AND stars < 6)
);
