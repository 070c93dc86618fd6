CREATE TABLE vouchers (
  recipient VARCHAR({{length}}),
  amount DECIMAL(5,2),
  expires DATE
);
