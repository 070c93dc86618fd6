CREATE TABLE vouchers (
  recipient VARCHAR({{length}})
);
