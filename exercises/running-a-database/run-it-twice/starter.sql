CREATE TABLE postage (
  zone VARCHAR(20) PRIMARY KEY,
  price DECIMAL(4,2) NOT NULL
);
INSERT INTO postage VALUES ('home', 2.80), ('abroad', 7.50);
