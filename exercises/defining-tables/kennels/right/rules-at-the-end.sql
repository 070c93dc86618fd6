CREATE TABLE kennels (
  code CHAR(3) NOT NULL, places INT DEFAULT 1 NOT NULL, cleaned DATE NULL,
  PRIMARY KEY (code), CHECK (places >= 1)
) ENGINE = InnoDB;
