-- The step is 1, unless you give INCREMENT BY.
CREATE SEQUENCE invoice_numbers START WITH 1000;
