-- The spare parts of a bike repair shop, in Derby's SQL.
CREATE TABLE parts (
  code VARCHAR(10) PRIMARY KEY,
  quantity INT NOT NULL CHECK (quantity >= 0),
  price DECIMAL(6, 2) NOT NULL CHECK (price > 0)
);

-- What a supplier has just brought.
CREATE TABLE delivery (
  code VARCHAR(10) PRIMARY KEY,
  quantity INT NOT NULL CHECK (quantity BETWEEN 1 AND 1000),
  price DECIMAL(6, 2) NOT NULL CHECK (price > 0)
);

-- What the staff have counted on the shelves.
CREATE TABLE counts (
  code VARCHAR(10) PRIMARY KEY,
  quantity INT NOT NULL CHECK (quantity >= 0)
);

CREATE TABLE removed_parts (
  code VARCHAR(10) NOT NULL,
  quantity INT NOT NULL
);

CREATE TABLE price_changes (
  code VARCHAR(10) NOT NULL,
  old_price DECIMAL(6, 2) NOT NULL,
  new_price DECIMAL(6, 2) NOT NULL
);

CREATE SEQUENCE order_numbers AS INT START WITH 500;

CREATE TABLE part_orders (
  order_number INT PRIMARY KEY,
  code VARCHAR(10) NOT NULL
);
